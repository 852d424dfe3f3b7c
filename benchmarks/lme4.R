# Furrow's benchmark job in lme4, without derivative checks. Prints each variance under Furrow's name for it.
# One site: entry means with standard errors. Several sites: the fit across them, and the entries' BLUPs.
suppressPackageStartupMessages(library(lme4))
trial <- read.csv(commandArgs(trailingOnly = TRUE), colClasses = c(rep("factor", 4), "numeric"))
trial$replicate <- factor(paste(trial$site, trial$rep))
trial$block <- factor(paste(trial$replicate, trial$block))
single <- nlevels(trial$site) == 1
model <- if (single) {
  yield ~ 0 + entry + replicate + (1 | block)
} else {
  yield ~ replicate + (1 | block) + (1 | entry) + (1 | entry:site)
}
fit <- lmer(model, trial, control = lmerControl(calc.derivs = FALSE))
entries <- if (single) cbind(fixef(fit), sqrt(diag(vcov(fit, correlation = FALSE)))) else ranef(fit, condVar = FALSE)
found <- as.data.frame(VarCorr(fit))
names <- c(block = "block", entry = "entry", "entry:site" = "entryBySite", Residual = "residual")
cat(sprintf("%s %.10g\n", names[found$grp], found$vcov), sep = "")
