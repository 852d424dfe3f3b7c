# Computes augmented-precision.csv by brute force, with lm on whole field books:
#   Rscript augmented-precision.R plans/*/fieldbook.csv
cat("design,errorDf,efficiency,seTwoChecks,seNewSameBlock,seNewOtherBlocks,seNewAndCheck\n")
for (file in commandArgs(TRUE)) {
  book <- read.csv(file, colClasses = "character")
  crossed <- startsWith(book$plan_id[1], "rowcol")
  book$ground <- if (crossed) book$row else paste(book$rep, book$block)
  book$y <- rnorm(nrow(book))
  others <- if (crossed) "ground + column" else "ground"
  fit <- lm(paste("y ~ 0 + entry +", others), book)
  entries <- book[match(levels(factor(book$entry)), book$entry), ]
  v <- summary(fit)$cov.unscaled[seq_len(nrow(entries)), seq_len(nrow(entries))]
  difference <- outer(diag(v), diag(v), "+") - 2 * v
  checks <- outer(entries$check == "yes", entries$check == "yes", "+")
  together <- outer(entries$ground, entries$ground, "==")
  se <- function(pairs) sqrt(mean(difference[pairs & upper.tri(v)]))
  x <- model.matrix(~ 0 + entry, book)
  x <- sweep(x, 2, sqrt(colSums(x)), "/")
  information <- crossprod(qr.resid(qr(model.matrix(as.formula(paste("~", others)), book)), x))
  factors <- head(eigen(information, symmetric = TRUE)$values, -1)
  cat(sub("-[^-]*$", "", book$plan_id[1]), fit$df.residual, sprintf("%.8f", c(1 / mean(1 / factors),
      se(checks == 2), se(checks == 0 & together), se(checks == 0 & !together), se(checks == 1))), sep = ",")
  cat("\n")
}
