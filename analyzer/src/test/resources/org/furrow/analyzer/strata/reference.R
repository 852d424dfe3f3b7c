# Simulates three-factors.csv, and writes the expected values of StructuresTest with aov and lmerTest.
set.seed(4)
d <- expand.grid(c = c("x", "y"), b = c("k", "l", "m"), a = c("p", "q", "r"), rep = factor(1:4))
noise <- function(...) { f <- interaction(...); rnorm(nlevels(f), sd = 2)[f] }
d$yield <- round(with(d, 30 + 2 * as.integer(a) + as.integer(b) * as.integer(c) + 4 * noise(rep) + 3 * noise(rep, a) +
  2 * noise(rep, b) + noise(rep, a, b) + rnorm(nrow(d))), 2)
write.csv(d[c("rep", "a", "b", "c", "yield")], "three-factors.csv", row.names = FALSE, quote = FALSE)

units <- list(nested = c("rep", "rep:a", "rep:a:b"), crossed = c("rep", "rep:a", "rep:b", "rep:a:b"))
rows <- list()
add <- function(...) rows[[length(rows) + 1]] <<- data.frame(...)
for (name in names(units)) {
  strata <- summary(aov(as.formula(paste("yield ~ a * b * c + Error(", paste(units[[name]], collapse = "+"), ")")), d))
  for (stratum in strata) with(list(t = stratum[[1]]), for (i in which(!is.na(t$`F value`)))
    add(structure = name, what = "anova", name = trimws(rownames(t)[i]), value = t$`F value`[i], df = tail(t$Df, 1)))
  model <- as.formula(paste("yield ~ a * b * c +", paste0("(1 |", units[[name]], ")", collapse = "+")))
  whole <- lmerTest::lmer(model, d)
  for (v in split(as.data.frame(lme4::VarCorr(whole)), seq_len(length(units[[name]]) + 1)))
    add(structure = name, what = "variance", name = v$grp, value = v$vcov, df = 0)
  pair <- summary(pairs(emmeans::emmeans(whole, ~ a | b * c, lmer.df = "satterthwaite")))[1, ]
  add(structure = name, what = "sed", name = "a", value = pair$SE, df = pair$df)
  lost <- anova(lmerTest::lmer(model, d[-c(5, 40), ]))
  add(structure = name, what = "wald", name = rownames(lost), value = lost$`F value`, df = lost$DenDF)
}
write.csv(do.call(rbind, rows), "expected.csv", row.names = FALSE, quote = FALSE)
