# Simulates the trials in this folder, and writes what lm, aov, lmerTest, emmeans and MASS find in them to expected.tsv.
suppressMessages({library(lmerTest); library(emmeans)})
emm_options(lmer.df = "satterthwaite", msg.interaction = FALSE, msg.nesting = FALSE)
set.seed(15)
out <- NULL
put <- function(what, name, value) out <<- rbind(out, data.frame(trial, method, what, name, value = signif(unname(value), 9)))
effect <- function(sd, ...) { f <- interaction(..., drop = TRUE); rnorm(nlevels(f), 0, sd)[f] }
keep <- function(d, name) {
  trial <<- name
  d$yield <- round(d$yield, 2)
  write.csv(d, paste0(name, ".csv"), row.names = FALSE, quote = FALSE, na = "")
  for (v in setdiff(names(d), c("yield", "stand"))) d[[v]] <- factor(d[[v]])
  d[!is.na(d$yield), ]
}
mixed <- function(f, d) lmer(f, d, control = lmerControl(optimizer = "bobyqa", check.conv.singular = "ignore"))
variances <- function(m, names) { v <- as.data.frame(VarCorr(m)); put("variance", names, v$vcov[match(names(names), v$grp)]) }
label <- function(e, by) do.call(paste, c(e[by], sep = ":"))
cells <- function(m, by, ...) {
  e <- summary(emmeans(m, by, ...))
  e <- e[c(1, nrow(e) %/% 2, nrow(e)), ]
  put("mean", label(e, by), e$emmean); put("se", label(e, by), e$SE)
}
margin <- function(m, by, ...) {
  e <- summary(emmeans(m, by, ...)); key <- paste0(sub("_(.)", "By\\U\\1", paste(by, collapse = "_"), perl = TRUE), "Means")
  put(paste0(key, "/mean"), label(e, by), e$emmean); put(paste0(key, "/se"), label(e, by), e$SE)
}
sed <- function(m, f, name) put("standardErrors/sed", name, sqrt(mean(summary(pairs(emmeans(m, f)))$SE^2)))
line <- function(name, before, after, full) {
  a <- anova(before, after)
  put("df", name, a$Df[2]); put("f", name, a$`Sum of Sq`[2] / a$Df[2] / sigma(full)^2)
}
joint <- function(e) { k <- t(e@linfct); k <- t(k[, qr(k)$pivot[seq_len(qr(k)$rank)]]); b <- k %*% e@bhat; c(t(b) %*% solve(k %*% e@V %*% t(k), b)) / nrow(k) }
wald <- function(m, terms) put("tests/f", terms, anova(m)[names(terms), "F value"])
slopes <- function(x) { p <- poly(x, 2); list(Linear = p[, 1] / sum(p[, 1] * x), Quadratic = p[, 2] / sum(p[, 2] * x^2)) }
trends <- function(m, f, x) {
  e <- summary(contrast(emmeans(m, f), slopes(x))); key <- paste0(f, "Trends/")
  put(paste0(key, "estimate"), e$contrast, e$estimate); put(paste0(key, "se"), e$contrast, e$SE)
  put(paste0(key, "denominatorDf"), e$contrast, e$df)
}

# Variety by nitrogen in blocks: unequal steps, lost plots and a covariate.
x <- c(0, 25, 100, 150, 200)
d <- expand.grid(variety = c("A", "B", "C"), N = x, rep = 1:4)
d$stand <- round(rnorm(60, 50, 5))
d$yield <- 40 + effect(2, d$rep) + c(0, 3, 3.5)[d$variety] + d$N * 0.12 - d$N^2 / 2500 + d$stand / 5 + rnorm(60, 0, 1.5)
d$yield[c(2, 17, 18, 44)] <- NA
d <- keep(d, "blocks"); method <- "intrablock"
m <- lm(yield ~ rep + stand + variety * N, d); both <- update(m, . ~ . - variety:N)
line("variety", update(both, . ~ . - variety), both, m); line("N", update(both, . ~ . - N), both, m)
line("variety × N", both, m, m)
cells(m, c("variety", "N")); margin(m, "variety"); margin(m, "N"); trends(m, "N", x)
sed(m, ~N, "Two levels of N"); sed(m, ~ variety | N, "Two levels of variety at one level of N")
put("NTrends/f", "Linear × variety", joint(pairs(contrast(emmeans(m, ~ N | variety), slopes(x)[1]), by = NULL)))
put("NTrends/f", "Deviations from both", joint(contrast(emmeans(m, ~N), as.list(as.data.frame(poly(x, 4)[, 3:4])))))
e <- summary(contrast(emmeans(m, ~variety), list(c(-2, 1, 1))))
put("contrasts/estimate", "variety:A=-2,B=1,C=1", e$estimate); put("contrasts/se", "variety:A=-2,B=1,C=1", e$SE)
for (f in c("variety", "N")) {
  e <- summary(pairs(emmeans(m, f)))
  put(paste0(f, "Means/differ"), gsub("N", "", e$contrast), as.numeric(e$p.value < 0.05))
}

# Rows and columns that start again in each replicate, one of which has lost a whole row.
d <- expand.grid(row = 1:3, col = 1:4, rep = 1:4)
d <- cbind(d, expand.grid(a = c("a1", "a2", "a3"), b = c("b1", "b2", "b3", "b4"))[c(replicate(4, sample(12))), ])
d$yield <- 30 + effect(2, d$rep, d$row) + effect(2, d$rep, d$col) + effect(2, d$a) + effect(1, d$a, d$b) + rnorm(48)
d$yield[d$rep == 2 & d$row == 3] <- NA
d <- keep(d, "row-column"); d$r <- interaction(d$rep, d$row, drop = TRUE); d$c <- interaction(d$rep, d$col)
m <- lm(yield ~ r + c + a * b, d); both <- update(m, . ~ . - a:b)
line("a", update(both, . ~ . - a), both, m); line("a × b", both, m, m)
line("Rows", update(m, . ~ . - r), m, m); line("Columns", update(m, . ~ . - c), m, m)
grid <- unique(d[c("rep", "r")]); grid <- merge(grid, unique(d[c("rep", "c")]))
grid$a <- "a1"; grid$b <- "b1"
put("mean", "a1:b1", mean(tapply(suppressWarnings(predict(m, grid)), grid$rep, mean)))
method <- "reml"; m <- mixed(yield ~ rep + a * b + (1 | r) + (1 | c), d)
variances(m, c(r = "row", c = "column", Residual = "residual")); cells(m, c("a", "b")); margin(m, "b")
wald(m, c(a = "Levels of a do not differ", "a:b" = "The factors a and b do not interact"))

# A 2 x 2 x 2 factorial whose highest interaction is confounded with blocks.
d <- expand.grid(n = 0:1, p = 0:1, k = 0:1, rep = 1:3); d$block <- (d$n + d$p + d$k) %% 2 + 1
d$yield <- 20 + effect(2, d$rep, d$block) + 3 * d$n + 2 * d$n * d$p + rnorm(24); d$yield[7] <- NA
d <- keep(d, "confounded"); d$b <- interaction(d$rep, d$block); method <- "intrablock"
m <- lm(yield ~ b + (n + p + k)^2, d); line("n × p", update(m, . ~ . - n:p), m, m)
cells(m, c("n", "p", "k")); margin(m, "n"); margin(m, c("n", "p"))

# A 2 x 3 factorial in a Latin square at each of three sites.
d <- expand.grid(row = 1:6, col = 1:6, site = c("S1", "S2", "S3")); cell <- (d$row + d$col) %% 6
d$a <- c("a1", "a2")[cell %% 2 + 1]; d$b <- c("b1", "b2", "b3")[cell %/% 2 + 1]
d$yield <- 50 + effect(4, d$site) + effect(1.5, d$site, d$row) + effect(1.5, d$site, d$col) + effect(3, d$a) +
  effect(2, d$site, d$a) + effect(2, d$site, d$b) + effect(1, d$site, d$a, d$b) + rnorm(108)
d <- keep(d, "latin-sites"); method <- "classical"
ms <- anova(lm(yield ~ site * a * b + site:row + site:col, d))[, "Mean Sq", drop = FALSE]
put("f", c("a", "b", "a × b", "a × b × sites"), ms[c("a", "b", "a:b", "site:a:b"), ] / ms[c("site:a", "site:b", "site:a:b", "Residuals"), ])
method <- "reml"
m <- mixed(yield ~ site + a * b + (1 | site:a) + (1 | site:b) + (1 | site:a:b) + (1 | site:row) + (1 | site:col), d)
variances(m, c("site:a" = "aBySite", "site:a:b" = "cellBySite", "site:row" = "row", Residual = "residual")); margin(m, "a")

# An unblocked factorial at three sites, with unequal replication.
d <- expand.grid(a = c("a1", "a2"), dose = c(0, 1, 4), plot = 1:3, site = c("S1", "S2", "S3")); d$plot <- 1:54
d$yield <- 20 + effect(3, d$site) + d$dose + effect(1.5, d$site, d$dose) + effect(1.5, d$site, d$a) + effect(1, d$site, d$a, d$dose) + rnorm(54)
d <- keep(d[-c(3, 9, 20, 41, 42), ], "unblocked-sites")
m <- mixed(yield ~ site + a * dose + (1 | site:a) + (1 | site:dose) + (1 | site:a:dose), d)
variances(m, c("site:dose" = "doseBySite", Residual = "residual")); cells(m, c("a", "dose")); trends(m, "dose", c(0, 1, 4))
wald(m, c(dose = "Levels of dose do not differ"))

# Strips with two factors one way, a covariate and lost plots.
d <- expand.grid(till = c("no", "yes"), water = c("dry", "wet"), N = c(0, 60, 120), rep = 1:4); d$stand <- round(rnorm(48, 50, 5))
d$yield <- 40 + effect(3, d$rep) + effect(2, d$rep, d$till, d$water) + effect(2, d$rep, d$N) + d$N / 20 + d$stand / 4 + rnorm(48)
d$yield[c(5, 30, 31)] <- NA
d <- keep(d, "strips")
m <- mixed(yield ~ stand + till * water * N + (1 | rep) + (1 | rep:till:water) + (1 | rep:N), d)
variances(m, c("rep:till:water" = "mainStrip", "rep:N" = "subStrip", Residual = "residual"))
wald(m, c(till = "Levels of till do not differ", "water:N" = "The factors water and N do not interact"))
margin(m, c("till", "N")); trends(m, "N", c(0, 60, 120))
sed(m, ~ till | water, "Two levels of till at one level of water"); sed(m, ~ N | till, "Two levels of N at one level of till")

# Values whose error grows with their mean.
d <- expand.grid(entry = LETTERS[1:8], rep = 1:4); d$yield <- exp(3 + effect(1, d$entry) + effect(0.3, d$rep) + rnorm(32, 0, 0.25))
d <- keep(d, "skewed"); method <- "intrablock"
b <- MASS::boxcox(yield ~ rep + entry, data = d, lambda = seq(-1, 1, 0.0001), plotit = FALSE)
put("figure", "boxCoxPower", b$x[which.max(b$y)])
trial <- "skewed, log"; e <- summary(emmeans(lm(log(yield) ~ rep + entry, d), ~entry, type = "response"))[1, ]
put(c("backMean", "backLower", "backUpper"), "A", c(e$response, e$lower.CL, e$upper.CL))

# Three samples from each plot, with nothing to number either.
d <- expand.grid(sample = 1:3, entry = LETTERS[1:5], rep = 1:3)
d$yield <- 20 + effect(2, d$entry) + effect(1, d$rep, d$entry) + rnorm(45, 0, 0.5)
d <- keep(d[-1], "samples"); a <- summary(aov(yield ~ rep + entry + Error(interaction(rep, entry)), d))[[1]][[1]]
put("f", "Entries", a[2, "F value"]); put("df", "Error", a[3, "Df"])

write.table(out, "expected.tsv", sep = "\t", row.names = FALSE, quote = FALSE)
