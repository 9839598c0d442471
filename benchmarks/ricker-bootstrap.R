# The baseline of StockBenchmark: a residual bootstrap of the Ricker fit as a loop over lm().
# Usage: Rscript ricker-bootstrap.R BROODS.csv
# Prints the processor seconds of the best of three runs, and the 90% interval of S_MSY.
broods <- read.csv(commandArgs(TRUE)[1])
spawners <- broods$spawners

s_msy <- function(model) {
  a <- coef(model)[[1]] + deviance(model) / df.residual(model) / 2
  b <- -coef(model)[[2]]
  if (b <= 0) return(NA)
  if (a <= 0) return(0)
  uniroot(function(x) (1 - x) * exp(a - x) - 1, c(0, 1), tol = 1e-10)$root / b
}

bootstrap <- function() {
  fit <- lm(log(broods$recruits / spawners) ~ spawners)
  line <- fitted(fit)
  errors <- resid(fit)
  draws <- numeric(1000)
  for (i in seq_along(draws)) {
    y <- line + sample(errors, replace = TRUE)
    draws[i] <- s_msy(lm(y ~ spawners))
  }
  sort(draws)[c(51, 950)]
}

set.seed(1)
best <- Inf
for (run in 1:3) best <- min(best, sum(system.time(limits <- bootstrap())[1:2]))
cat(best, limits, "\n")
