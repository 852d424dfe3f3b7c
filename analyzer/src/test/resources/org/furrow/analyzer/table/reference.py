"""Writes the simulated table means.csv and what dense textbook formulas give for it, expected.tsv. It needs numpy only.

The table has 34 entries and the checks C1 and C2, at 3 sites in 2 years. Yield has standard errors and gaps; height has neither.
"""
import numpy as np

rng = np.random.default_rng(5)
entries = ["C1", "C2"] + [f"G{i}" for i in range(1, 35)]
places = [(site, year) for site in ("Ames", "Boone", "Clay") for year in (2023, 2024)]
v, s = len(entries), len(places)
truth = np.array([[1.2, 1.0, 0.9, 1.4, 0.6, 0.8], [0.8, 0.5, -0.1, 0.2, -0.9, -0.7]])
se = np.round(rng.uniform(0.3, 0.6, (v, s)), 2)
table = np.round(20 + rng.normal(0, 2, s) + rng.normal(size=(v, 2)) @ truth + rng.normal(0, 0.45, (v, s)) + se * rng.normal(size=(v, s)), 2)
height = np.round(90 + rng.normal(0, 5, s) + rng.normal(0, 3, (v, 1)) + rng.normal(0, 2, (v, s)), 1)
seen = rng.random((v, s)) > 0.06
seen[5, 2] = False
with open("means.csv", "w") as out:
    out.write("site,year,entry,yield,yield se,height\n")
    for i, j in np.ndindex(v, s):
        cell = f"{table[i, j]},{se[i, j]}" if seen[i, j] else ","
        out.write(f"{places[j][0]},{places[j][1]},{entries[i]},{cell},{height[i, j]}\n")

row, column = np.nonzero(seen)
y, known = table[seen], np.diag(se[seen] ** 2)
X = np.column_stack([column == j for j in range(s)] + [row == 0, row == 1]).astype(float)
same, drawn = (row[:, None] == row).astype(float), (row >= 2).astype(float)
lines = []


def note(key, values):
    lines.append(key + "\t" + "\t".join(f"{value:.8g}" for value in np.atleast_1d(values)))


def projection(V):
    W = np.linalg.inv(V)
    C = np.linalg.inv(X.T @ W @ X)
    return W, C, W - W @ X @ C @ X.T @ W


def deviance(V):
    _, C, P = projection(V)
    return np.linalg.slogdet(V)[1] - np.linalg.slogdet(C)[1] + y @ P @ y + (len(y) - X.shape[1]) * np.log(2 * np.pi)


def derivatives(function, at):
    return [(function(at + 1e-5 * e) - function(at - 1e-5 * e)) / 2e-5 for e in np.eye(len(at))]


def scoring(covariance, at, variances):
    """Fisher's scoring in short steps, with the variances kept at or above zero."""
    for _ in range(400):
        P = projection(covariance(at))[2]
        parts = [P @ each for each in derivatives(covariance, at)]
        score = np.array([y @ each @ P @ y - np.trace(each) for each in parts])
        free = ~(variances & (at <= 0) & (score < 0))
        information = np.array([[np.sum(a * b.T) for a in parts] for b in parts])
        at = at.copy()
        at[free] += 0.5 * np.linalg.pinv(information[np.ix_(free, free)], 1e-9) @ score[free]
        at[variances] = np.maximum(at[variances], 0)
    return at


def predict(V, fixed, with_data, own):
    """The weights on y of the best prediction of fixed'b + u, and its error variance."""
    W, C, P = projection(V)
    weights = fixed @ C @ X.T @ W + with_data @ P
    return weights, weights @ V @ weights - 2 * weights @ with_data + own


def average(i):
    return np.array([1 / s] * s + [i == 0, i == 1])


# reml: entries, entries by sites, by years, and by both.
site, year = np.array([j // 2 for j in column]), column % 2
terms = [same * np.outer(drawn, drawn), same * (site[:, None] == site), same * (year[:, None] == year), np.eye(len(y))]
mixed = lambda at: known + sum(a * term for a, term in zip(at, terms))
found = scoring(mixed, np.full(4, 0.3), np.full(4, True))
note("reml variances", found)
note("reml deviance", deviance(mixed(found)))
for i in (0, 5, 20):
    weights, error = predict(mixed(found), average(i), found[0] * (row == i) * (i >= 2), found[0] * (i >= 2))
    note(f"reml {entries[i]}", [weights @ y, np.sqrt(error)])

# The factor-analytic model with two axes.
common = lambda at: at[: 2 * s].reshape(2, s).T @ at[: 2 * s].reshape(2, s)
genetic = lambda at: common(at) + np.diag(at[2 * s :])
factor = lambda at: known + same * genetic(at)[np.ix_(column, column)]
found = scoring(factor, np.concatenate([truth.ravel(), np.full(s, 0.2)]), np.arange(3 * s) >= 2 * s)
note("factor deviance", deviance(factor(found)))
note("factor specific", found[2 * s :])
spread = np.sqrt(np.diag(genetic(found)))
note("factor correlations", (genetic(found) / np.outer(spread, spread))[0])

# The information of the rows, with only the checks' effects eliminated.
W = np.linalg.inv(factor(found))
W -= W @ X[:, s:] @ np.linalg.inv(X[:, s:].T @ W @ X[:, s:]) @ X[:, s:].T @ W
parts = [W @ each for each in derivatives(factor, found)]
A = 2 * np.linalg.pinv(np.array([[np.sum(a * b.T) for a in parts] for b in parts]), 1e-9)
b = projection(factor(found))[1] @ X.T @ np.linalg.inv(factor(found)) @ y


def widened(i, target, matrix):
    """A prediction, and its error with twice the variance that the parameters' errors give it at these means."""
    fixed = np.concatenate([target, [i == 0, i == 1]])
    weights, error = predict(factor(found), fixed, (row == i) * (matrix(found) @ target)[column], target @ matrix(found) @ target)
    slopes = np.array(derivatives(lambda at: ((row == i) * (matrix(at) @ target)[column]) @ np.linalg.solve(factor(at), y - X @ b), found))
    return weights @ y, np.sqrt(error + 2 * slopes @ A @ slopes)


note("factor C1", widened(0, np.full(s, 1 / s), common)[0])
for i in (5, 20):
    note(f"factor {entries[i]}", widened(i, np.full(s, 1 / s), common))
cells = np.array([widened(5, target, genetic) for target in np.eye(s)])
note("factor predictions", cells[:, 0])
note("factor errors", cells[:, 1])
vectors, values, _ = np.linalg.svd(found[: 2 * s].reshape(2, s).T, full_matrices=False)
loadings = vectors * values * np.sign(vectors.sum(axis=0))
scores = loadings[column[row == 20]].T @ np.linalg.solve(factor(found), y - X @ b)[row == 20]
note("factor performance", [loadings[:, 0].mean() * scores[0], np.sqrt(np.mean((loadings[:, 1] * scores[1]) ** 2))])

# AMMI and GGE of height.
centred = height - height.mean(axis=0)
for name, matrix in (("gge", centred), ("ammi", centred - centred.mean(axis=1, keepdims=True))):
    left, values, right = np.linalg.svd(matrix, full_matrices=False)
    note(f"{name} squares", values[:3] ** 2)
    note(f"{name} product", left[20, 0] * values[0] * right[0, 3])
    if name == "gge":
        note("gge winners", ((left[:, :2] * values[:2]) @ right[:2]).argmax(axis=0) - 1)

with open("expected.tsv", "w") as out:
    out.write("\n".join(lines) + "\n")
