# Simulates years.csv and writes expected.tsv from lme4's analyses of it. Run it here with Rscript.
suppressMessages(library(lme4))
set.seed(2027)
tight <- lmerControl(optimizer = "bobyqa", optCtrl = list(rhoend = 1e-11), check.conv.singular = "ignore")
effect <- function(..., sd) { f <- factor(paste(...)); rnorm(nlevels(f), 0, sd)[f] }

# Each year drops four entries and takes in four. Site C misses the first year. Replicates are 3 rows by 4 columns.
d <- do.call(rbind, lapply(1:3, function(y) do.call(rbind, lapply(if (y == 1) c("A", "B") else c("A", "B", "C"), function(site)
  do.call(rbind, lapply(1:2, function(rep) data.frame(year = 2024 + y, site, rep, row = rep(1:3, each = 4), column = 1:4,
    entry = sample(c("K1", "K2", sprintf("G%02d", 4 * (y - 1) + 1:10))))))))))
d$block <- d$row
d$yield <- with(d, round(50 + effect(entry, sd = 3) + effect(site, year, rep, sd = 4) + effect(entry, site, sd = 2) +
  effect(entry, year, sd = 2) + effect(entry, site, year, sd = 1.5) + effect(site, year, rep, row, sd = 1.5) +
  effect(site, year, rep, column, sd = 1) + rnorm(nrow(d)), 2))
write.csv(d, "years.csv", row.names = FALSE, quote = FALSE)

d$r <- with(d, paste(site, year, rep))
d$kind <- ifelse(startsWith(d$entry, "K"), d$entry, "new")
d$new <- as.numeric(d$kind == "new")
d$block <- paste(d$r, d$row)
d$entryBySite <- paste(d$entry, d$site)
d$entryByYear <- paste(d$entry, d$year)
d$entryBySiteByYear <- paste(d$entry, d$site, d$year)
expected <- NULL
want <- function(job, formula, data) {
  fit <- lmer(formula, data, control = tight)
  v <- as.data.frame(VarCorr(fit))
  entries <- intersect(c("G01", "G07", "G18", if (job == "random checks") "K1"), data$entry)
  expected <<- rbind(expected, data.frame(job, quantity = c(sub("Residual", "residual", v$grp), entries),
    value = signif(c(v$vcov, ranef(fit)$entry[entries, 1]), 8)))
}
all <- yield ~ r + (1 | block) + (1 | entryBySite) + (1 | entryByYear) + (1 | entryBySiteByYear)
want("fixed checks", update(all, . ~ . + kind + (0 + new | entry)), d)
want("random checks", update(all, . ~ . + (1 | entry)), d)
want("one site", yield ~ r + (1 | block) + (1 | entry) + (1 | entryByYear), d[d$site == "A", ])
want("new sites each year", yield ~ r + (1 | block) + (1 | entry) + (1 | entryBySite) + (1 | entryByYear),
  transform(d, entryBySite = entryBySiteByYear))
want("one replicate", yield ~ r + (1 | block) + (1 | entry) + (1 | entryBySite) + (1 | entryByYear), d[d$rep == 1, ])
d <- transform(d, last = as.numeric(year == 2027), early = as.numeric(year < 2027), row = block, column = paste(r, column))
want("rows and columns in the last year", yield ~ r + (0 + early | block) + (0 + last | row) + (0 + last | column) +
  (1 | entry) + (1 | entryBySite) + (1 | entryByYear) + (1 | entryBySiteByYear), d)
write.table(expected, "expected.tsv", sep = "\t", row.names = FALSE, quote = FALSE)
