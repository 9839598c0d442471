# Samples sonar-summed-out.stan with Stan's defaults: four chains of 1,000 warm-up and 1,000 draws.
# Arguments: the model, a file that keeps it compiled, the data, and the file to write.
# The first line written is the CPU seconds of the sampling alone; then comes a row for each draw.
suppressMessages(library(rstan))
args <- commandArgs(trailingOnly = TRUE)
code <- paste(readLines(args[1]), collapse = "\n")
kept <- if (file.exists(args[2])) readRDS(args[2])
if (!identical(kept$code, code)) {
  # Debian's BH package leaves Boost's headers to the system.
  boost <- if (!nzchar(system.file("include", "boost", package = "BH"))) "/usr/include"
  kept <- list(code = code, model = stan_model(model_code = code, boost_lib = boost))
  saveRDS(kept, args[2])
}

data <- new.env()
source(args[3], local = data)
data$fish <- length(data$sonarLength)
data$tethered <- length(data$tetheredTrue)
time <- system.time(fit <- sampling(kept$model, as.list(data), seed = 1, cores = 1, refresh = 0))

writeLines(format(time[["user.self"]] + time[["sys.self"]]), args[4])
draws <- as.matrix(fit, pars = c("mu", "spread", "maleShare", "sigma", "c0", "c1"))
write.table(draws, args[4], append = TRUE, row.names = FALSE, col.names = FALSE)
