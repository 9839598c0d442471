/**
 * The hierarchical run curve of Matter and Tyers (2020), equations 39 to 44, and its sampler.
 *
 * <ul>
 *   <li>The other two shapes follow the report's Appendix B; its equation 41 lacks a minus sign.
 *       The log-logistic's {@code a} is an area, so it keeps the appendix's prior variance of
 *       100,000.
 *   <li>The sampler integrates {@code a} out of its Metropolis steps. It runs longer until split
 *       R-hat is at most 1.05 and every effective sample size at least 100, and refuses if that
 *       fails.
 *   <li>Tests hold the posterior of every shape, and of the link, to JAGS within Monte Carlo error.
 * </ul>
 */
package org.towerlog.estimates.timing.runcurve;
