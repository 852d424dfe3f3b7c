# Rscript spats.R FILE: the entries' means and their standard errors by SpATS, as CSV.
suppressMessages(library(SpATS))
trial <- read.csv(commandArgs(trailingOnly = TRUE)[1])
trial <- transform(trial, entry = factor(entry), rep = factor(rep), inRow = factor(row), inColumn = factor(column))
# A knot at every second plot, and no more than 20 each way.
knots <- sapply(trial[c("column", "row")], function(position) min(20, 2 * ceiling(max(position) / 4)))
fit <- SpATS(
  response = "yield", genotype = "entry", fixed = ~rep, random = ~ inRow + inColumn,
  spatial = ~ PSANOVA(column, row, nseg = knots, nest.div = 2), data = trial, control = list(monitoring = 0)
)
write.csv(predict(fit, which = "entry")[c("entry", "predicted.values", "standard.errors")], row.names = FALSE)
