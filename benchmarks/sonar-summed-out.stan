// The sonar mixture as Towerlog samples it: each fish's species, sex and true length summed out,
// and every parameter scaled to about unit spread under its prior.
// Components 1 to 4 are the first species' males and females, then the second's.
data {
  int fish;
  int tethered;
  vector[4] muPrior;
  vector[4] muSe;
  vector[4] spreadPrior;
  vector[4] spreadSe;
  vector[tethered] tetheredTrue;
  vector[tethered] tetheredSonar;
  vector[fish] sonarLength;
  vector[fish] chance;
  real centre;
}
transformed data {
  vector[tethered] off = tetheredTrue - centre;
  real c0Fit = mean(tetheredSonar);
  real c1Fit = dot_product(off, tetheredSonar) / dot_self(off);
  real errorFit = sqrt(dot_self(tetheredSonar - c0Fit - c1Fit * off) / (tethered - 2));
  vector[fish] otherChance = 1 - chance;
}
parameters {
  vector[4] muZ;
  vector[4] spreadZ;
  vector<lower=0, upper=1>[2] maleShare;
  real<lower=0, upper=100> sigma;
  real c0Z;
  real c1Z;
}
transformed parameters {
  vector[4] mu = muPrior + muSe .* muZ;
  vector[4] spread = spreadPrior .* exp(spreadSe ./ spreadPrior .* spreadZ);
  real c0 = c0Fit + c0Z * errorFit / sqrt(tethered);
  real c1 = c1Fit + c1Z * errorFit / sqrt(dot_self(off));
}
model {
  vector[4] m = c0 + c1 * (mu - centre);
  vector[4] v = square(c1 * spread) + square(sigma);
  vector[4] peak = [maleShare[1], 1 - maleShare[1], maleShare[2], 1 - maleShare[2]]' ./ sqrt(v);
  vector[4] bend = -0.5 ./ v;
  muZ ~ std_normal();
  spread ~ normal(spreadPrior, spreadSe);
  target += sum(log(spread));
  maleShare ~ beta(5, 5);
  tetheredSonar ~ normal(c0 + c1 * off, sigma);
  target += sum(log(
      chance .* (peak[1] * exp(bend[1] * square(sonarLength - m[1]))
               + peak[2] * exp(bend[2] * square(sonarLength - m[2])))
      + otherChance .* (peak[3] * exp(bend[3] * square(sonarLength - m[3]))
                      + peak[4] * exp(bend[4] * square(sonarLength - m[4])))));
}
