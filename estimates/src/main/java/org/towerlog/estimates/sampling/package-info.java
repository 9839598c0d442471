/**
 * Markov chain Monte Carlo for the Bayesian models: seeded chains, a gradient sampler, and the
 * checks on what they draw. A seed gives the same draws on any machine and any number of cores.
 */
package org.towerlog.estimates.sampling;
