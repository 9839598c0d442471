# The baseline of StockBenchmark: the catch-age objective of docs/methods/stock.md under nlminb(), with the
# Copper River example's constraints, from the starting values that Towerlog uses.
# Usage: Rscript catch-age.R HARVEST.csv INDEX.csv II|IV
# Prints the processor seconds of the best of three fits, and the objective that it reached.
args <- commandArgs(TRUE)
harvest <- read.csv(args[1])
survey <- read.csv(args[2])
ages <- 3:8
catch <- unname(rowsum(as.matrix(harvest[paste0("age_", ages)]), harvest$year))
years <- nrow(catch)
root_catch <- sqrt(catch)
root_index <- sqrt(survey$index)
weight <- survey$weight
scale <- mean(rowSums(catch))
brood <- outer(seq_len(years), seq_along(ages), function(t, k) t - k + length(ages))
broods <- max(brood)
recruited <- seq_len(years - min(ages))
splits <- if (args[3] == "IV") years else 1

sizes <- c(returns = broods - 2, minor = 4, split = splits, u = years, s = 2, alpha = 1, beta = 1, gamma = 1)
at <- split(seq_len(sum(sizes)), factor(rep(names(sizes), sizes), names(sizes)))

objective <- function(x) {
  returns <- exp(x[at$returns])
  middle <- sum(returns[1:3]) - min(returns[1:3]) - max(returns[1:3])
  returns <- c(middle, middle, returns)
  minor <- x[at$minor]^2
  five <- rep(sum(x[at$split]) / splits, broods)
  five[brood[, 3]] <- x[at$split]
  maturity <- c(rep(minor[1:2], each = years), five[brood[, 3]], 1 - five[brood[, 4]], rep(minor[3:4], each = years))
  fish <- returns[brood] * maturity / (1 + sum(minor))
  caught <- fish * x[at$u]^2 * rep(c(x[at$s]^2, 1, 1, 1, 1), each = years)
  spawners <- .rowSums(fish - caught, years, length(ages))
  parents <- spawners[recruited]
  curve <- parents * exp(x[at$alpha] - x[at$beta] * parents / scale)
  sum((root_catch - sqrt(caught))^2) +
    sum(weight * (root_index - sqrt(exp(x[at$gamma]) * spawners))^2) +
    0.1 * sum((sqrt(returns[recruited + max(ages)]) - sqrt(curve))^2)
}

fit <- function() {
  rate <- 0.75 * 0.85
  run <- pmax(rowSums(catch), scale / 2) / rate
  shares <- pmax(colMeans(catch / rowSums(catch)), 1e-4)
  cells <- matrix(shares * scale / rate, broods, length(ages), byrow = TRUE)
  cells[cbind(c(brood), c(col(brood)))] <- catch / rowSums(catch) * run
  main <- shares[3] + shares[4]
  start <- c(log(rowSums(cells)[-(1:2)]), sqrt(shares[-(3:4)] / main), rep(shares[3] / main, splits),
             sqrt(rowSums(catch) / run), 1, 1, log(5), 1, log(mean(survey$index) / (scale / rate - scale)))
  lower <- rep(c(log(10000), 0, 0, 0, 0, -Inf, 0, -Inf), sizes)
  lower[max(at$returns)] <- log(40000)
  upper <- rep(c(Inf, Inf, 1, sqrt(0.85), 1, Inf, Inf, Inf), sizes)
  nlminb(start, objective, lower = lower, upper = upper, control = list(iter.max = 5000, eval.max = 10000))
}

best <- Inf
for (run in 1:3) best <- min(best, sum(system.time(result <- fit())[1:2]))
cat(best, format(result$objective, nsmall = 2), "\n")
