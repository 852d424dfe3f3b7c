# Simulates the trials of this folder and writes expected.tsv from R's own analyses of them.
# Run it here with Rscript; it needs lme4, lmerTest, emmeans and glmmTMB.
suppressMessages({library(lmerTest); library(emmeans); library(glmmTMB)})
emm_options(lmer.df = "satterthwaite", msg.interaction = FALSE)
set.seed(418)
tight <- lmerControl(optimizer = "bobyqa", optCtrl = list(rhoend = 1e-11), check.conv.singular = "ignore")
expected <- NULL
job <- NULL
begin <- function(file, options, method, scope = "site") job <<- data.frame(file, options, method, scope)
want <- function(quantity, value) expected <<- rbind(expected, cbind(job, quantity, value = signif(unname(value), 9)))
effect <- function(f, sd) { f <- factor(f); rnorm(nlevels(f), 0, sd)[f] }
keep <- function(d, file, lost = 0) {
  d$yield <- round(d$yield, 2)
  d$yield[sample(nrow(d), lost)] <- NA
  write.csv(d, file, row.names = FALSE, quote = FALSE, na = "")
  d <- d[!is.na(d$yield), ]
  d[] <- lapply(names(d), function(n) if (n %in% c("yield", "stand")) d[[n]] else factor(d[[n]]))
  d
}
variances <- function(fit, names) {
  v <- as.data.frame(VarCorr(fit))
  want(paste0("variance/", names[v$grp]), v$vcov)
  want("figure/deviance", REMLcrit(fit))
}
resolvable <- function(entries, size, reps, site = "1") do.call(rbind, lapply(seq_len(reps), function(rep)
  data.frame(site, rep, block = rep(seq_len(length(entries) / size), each = size), entry = sample(entries))))

# Incomplete blocks, with lost plots and a covariate.
d <- resolvable(sprintf("G%02d", 1:12), 3, 3)
d$stand <- round(rnorm(nrow(d), 30, 3))
d$yield <- 20 + effect(d$entry, 2) + effect(d$rep, 1) + effect(paste(d$rep, d$block), 2) + d$stand / 3 + rnorm(nrow(d))
d <- keep(d, "blocks.csv", 3)
d$b <- interaction(d$rep, d$block, drop = TRUE)
d$x <- d$stand - mean(d$stand)
begin("blocks.csv", "stand tukey", "intrablock")
fit <- lm(yield ~ b + x + entry, d)
want(c("slope/stand/value", "slope/stand/se", "slope/stand/p"), coef(summary(fit))["x", c(1, 2, 4)])
want("anova/Entries, eliminating blocks/p", anova(fit)["entry", 5])
want("largestStudentized", max(abs(rstandard(fit)), na.rm = TRUE))
p <- summary(pairs(emmeans(fit, "entry")))
want(paste0("pair/", p$contrast[1:6], "/p"), p$p.value[1:6])
want("figure/sed", sqrt(mean(p$SE^2)))
want("figure/relativeEfficiency", 100 * mean(summary(pairs(emmeans(lm(yield ~ rep + x + entry, d), "entry")))$SE^2) / mean(p$SE^2))
begin("blocks.csv", "stand holm", "reml")
fit <- lmer(yield ~ rep + x + entry + (1 | b), d, control = tight)
variances(fit, c(b = "block", Residual = "residual"))
want(c("slope/stand/value", "slope/stand/se", "slope/stand/df"), coef(summary(fit))["x", 1:3])
want(paste0("table/tests/Entries do not differ/", c("denominatorDf", "f")), unlist(anova(fit)["entry", 4:5]))
m <- summary(emmeans(fit, "entry"))
want(paste0("mean/", m$entry[1:4], "/lower"), m$lower.CL[1:4])
p <- summary(pairs(emmeans(fit, "entry"), adjust = "holm"))
p <- p[order(p$p.value)[c(1, 4, 9, 15)], ]
want(paste0("pair/", p$contrast, "/p"), p$p.value)
want(paste0("pair/", p$contrast, "/df"), p$df)
begin("blocks.csv", "stand interblock", "reml")
d$between <- ave(d$stand, d$b)
fit <- lmer(yield ~ rep + I(stand - between) + between + entry + (1 | b), d, control = tight)
want(c("slope/stand/value", "slope/stand between blocks/value"), fixef(fit)[4:5])
begin("blocks.csv", "random checks=G01,G02", "reml")
d$other <- as.numeric(!d$entry %in% c("G01", "G02"))
d$kind <- factor(ifelse(d$other == 1, "other", as.character(d$entry)))
fit <- lmer(yield ~ rep + kind + (1 | b) + (0 + other | entry), d, control = tight)
variances(fit, c(b = "block", entry = "entry", Residual = "residual"))
want(paste0("mean/G0", 3:6, "/effect"), ranef(fit)$entry[3:6, 1])

# Three sites with unlike errors; one lacks two entries.
d <- do.call(rbind, lapply(c("A", "B", "C"), function(s) resolvable(sprintf("G%02d", 1:20), 4, 2, s)))
d$yield <- 50 + effect(d$site, 5) + effect(d$entry, 3) + effect(paste(d$site, d$entry), 2) +
  effect(paste(d$site, d$rep, d$block), 2) + rnorm(nrow(d), 0, c(A = 1, B = 1.5, C = 2.5)[d$site])
whole <- keep(d, "sites.csv")
d <- keep(d[!(d$site == "C" & d$entry %in% c("G07", "G08")), ], "sites-unbalanced.csv", 4)
d$r <- interaction(d$site, d$rep, drop = TRUE)
d$b <- interaction(d$r, d$block, drop = TRUE)
d$cell <- interaction(d$site, d$entry, drop = TRUE)
d$other <- as.numeric(d$entry != "G01")
begin("sites-unbalanced.csv", "checks=G01", "reml", "across-sites")
fit <- glmmTMB(yield ~ r + other + (1 | b) + (0 + other | entry) + (1 | cell), dispformula = ~ 0 + site, d, REML = TRUE)
want(paste0("variance/", c("block", "entry", "entryBySite")), unlist(VarCorr(fit)$cond))
errors <- predict(fit, d[match(c("A", "B", "C"), d$site), ], type = "disp")
want(paste0("residual/", c("A", "B", "C")), errors^2)
want(paste0("mean/G0", 6:8, "/effect"), ranef(fit)$cond$entry[6:8, 1])
begin("sites.csv", "", "classical", "across-sites")
classical <- lapply(split(whole, whole$site), function(s) {
  s$b <- interaction(s$rep, s$block, drop = TRUE)
  within <- lm(yield ~ rep + entry + b, s)
  X <- model.matrix(~ 0 + entry + rep, s, contrasts.arg = list(rep = "contr.sum"))
  Z <- model.matrix(~ 0 + b, s)
  s2 <- sigma(within)^2
  block <- (anova(within)["b", 2] - anova(within)["b", 1] * s2) / sum(Z * qr.resid(qr(X), Z))
  stopifnot(block > 0)
  P <- solve(block * tcrossprod(Z) + s2 * diag(nrow(s)))
  C <- solve(t(X) %*% P %*% X)
  pairs <- outer(diag(C), diag(C), "+")[1:20, 1:20] - 2 * C[1:20, 1:20]
  list(means = (C %*% t(X) %*% P %*% s$yield)[1:20], error = mean(pairs[upper.tri(pairs)]) / 2, fit = within)
})
means <- sapply(classical, `[[`, "means")
error <- sapply(classical, `[[`, "error")
twoWay <- function(m) anova(lm(c(m) ~ factor(col(m)) + factor(row(m))))[, 3]
ms <- twoWay(means)
want(paste0("variance/", c("entry", "entryBySite", "residual")), c((ms[2] - ms[3]) / 3, ms[3] - mean(error), 2 * mean(error)))
want("figure/bartlettP", bartlett.test(lapply(classical, `[[`, "fit"))$p.value)
want("table/sites/B/entry", var(means[, 2]) - error[2])
want("table/siteCorrelations/A/C", cor(means)[1, 3])
want("table/stability/G05/slope", coef(lm(means[5, ] ~ colMeans(means)))[2])
left <- means - outer(rowMeans(means), colMeans(means), "+") + mean(means)
want("table/stability/G05/stabilityVariance", (20 * 19 * sum(left[5, ]^2) - sum(left^2)) / (2 * 19 * 18))
job$options <- "standardized"
ms <- twoWay(sweep(means, 2, sqrt(error), "/"))
want(c("figure/standardizedEntry", "figure/standardizedEntryBySite"), c((ms[2] - ms[3]) / 3, ms[3] - 1))

# Augmented rows and columns, with a trend.
d <- expand.grid(row = 1:8, column = 1:7)
d$entry <- ifelse((d$row + 2 * d$column) %% 5 < 2, c("C1", "C2")[1 + (d$row %% 2)], sprintf("N%02d", seq_len(nrow(d))))
d$yield <- 30 + effect(d$entry, 3) + effect(d$row, 1.5) + effect(d$column, 1.5) + d$row * d$column / 8 + rnorm(nrow(d))
R <- poly(d$row, 2)
C <- poly(d$column, 1)
d <- keep(d, "row-column.csv", 2)
R <- R[as.integer(rownames(d)), ]
C <- C[as.integer(rownames(d)), ]
d$other <- as.numeric(!d$entry %in% c("C1", "C2"))
d$kind <- factor(ifelse(d$other == 1, "other", as.character(d$entry)))
begin("row-column.csv", "trend=R1,R2,C1,R1C1 checks=C1,C2", "reml")
fit <- lmer(yield ~ 0 + kind + R + C + I(R[, 1] * C) + (1 | row) + (1 | column) + (0 + other | entry), d, control = tight)
v <- as.data.frame(VarCorr(fit))
want(paste0("variance/", tolower(v$grp)), v$vcov)
want(c("mean/C1/mean", "mean/C1/se"), coef(summary(fit))[1, 1:2])
want(paste0("mean/", levels(d$entry)[3], "/mean"), fixef(fit)[3] + ranef(fit)$entry[3, 1])

# A split-plot: complete, with lost plots, and at three sites.
d <- expand.grid(sub = c(0, 50, 100, 150), main = c("A", "B", "C"), rep = 1:3, site = c("X", "Y", "Z"))
d$yield <- 60 + d$sub / 12 + effect(d$main, 3) + effect(paste(d$site, d$rep), 4) + effect(paste(d$site, d$rep, d$main), 3) +
  effect(paste(d$site, d$main), 6) + effect(paste(d$site, d$sub), 3) + effect(paste(d$site, d$main, d$sub), 2) + rnorm(nrow(d), 0, 1.5)
lines <- c(main = "Main-plot levels do not differ", sub = "Subplot levels do not differ", "main:sub" = "The factors do not interact")
splitPlot <- function(fit) {
  kinds <- list("Two main-plot levels" = ~ main, "Two subplot levels" = ~ sub,
    "Two subplot levels at one main-plot level" = ~ sub | main, "Two main-plot levels at one subplot level" = ~ main | sub)
  for (kind in names(kinds)) {
    p <- summary(pairs(emmeans(fit, kinds[[kind]])))
    want(paste0("table/standardErrors/", kind, c("/sed", "/df")), c(sqrt(mean(p$SE^2)), mean(p$df)))
  }
  linear <- summary(contrast(emmeans(fit, ~ sub), list(c(-3, -1, 1, 3))))
  want(paste0("table/contrasts/sub:0=-3,50=-1,100=1,150=3/", c("f", "denominatorDf")), c(linear$t.ratio^2, linear$df))
  want("table/contrasts/main:A=1,B=-1;A=1,C=-1/f", anova(fit)["main", 5])
  want(paste0("table/mainMeans/B/", c("mean", "se")), unlist(summary(emmeans(fit, ~ main))[2, 2:3]))
}
for (lost in c(0, 4)) {
  file <- if (lost) "split-lost.csv" else "split.csv"
  s <- keep(d[d$site == "X", ], file, lost)
  fit <- lmer(yield ~ main * sub + (1 | rep) + (1 | rep:main), s, control = tight)
  stopifnot(!isSingular(fit))
  begin(file, "contrasts", if (lost) "reml" else "classical")
  splitPlot(fit)
  job$method <- "reml"
  variances(fit, c(rep = "replicate", "rep:main" = "wholePlot", Residual = "residual"))
  want(paste0("table/tests/", lines, "/f"), anova(fit)[names(lines), 5])
  want(paste0("table/tests/", lines, "/denominatorDf"), anova(fit)[names(lines), 4])
}
s <- keep(d, "split-sites.csv")
s$r <- interaction(s$site, s$rep)
fit <- lmer(yield ~ r + main * sub + (1 | site:main) + (1 | site:sub) + (1 | site:main:sub) + (1 | r:main), s, control = tight)
stopifnot(!isSingular(fit))
v <- as.data.frame(VarCorr(fit))
names <- c("site:main" = "mainBySite", "site:sub" = "subBySite", "site:main:sub" = "cellBySite", "r:main" = "wholePlot", Residual = "residual")
for (method in c("reml", "classical")) {
  begin("split-sites.csv", "contrasts common", method, "across-sites")
  want(paste0("variance/", names[v$grp]), v$vcov)
  splitPlot(fit)
}
want(paste0("anova/", c("Main-plot factor", "Subplot factor", "Interaction"), "/p"), anova(fit)[names(lines), 6])

write.table(expected, "expected.tsv", sep = "\t", row.names = FALSE, quote = FALSE)
