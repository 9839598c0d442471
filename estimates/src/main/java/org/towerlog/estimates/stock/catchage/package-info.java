/**
 * The catch-at-age model of Savereide (2001), for a stock with aged catches and only an index of
 * its escapement. Start at {@code CatchAgeFit}. {@code Model} holds the equations, {@code Layout}
 * maps the unknowns to them, and {@code Minimiser} knows nothing of fish.
 *
 * <p>An ungraded survey counts as grade 3. Reference points use the curve's exact root, with alpha
 * uncorrected. The two main ages are the neighbouring pair with the most catch, unless they are
 * given; selectivity is 1 from the younger of them on. The approaches fit:
 *
 * <ul>
 *   <li>I: The main fishery. Other catches are subtracted as observed.
 *   <li>II (default): All catches pooled.
 *   <li>III: Each fishery. The others weigh 0.9 by age in sampled years, and 0.7 on their totals in
 *       the rest.
 *   <li>IV: As II, with each brood's own split between the main ages. A brood not seen at the
 *       younger takes the mean split.
 * </ul>
 *
 * <p>Maturity sums to 1, and selectivity is at most 1. The first broods, seen only when older than
 * the main ages, equal the median of the next three. That median can leave a second minimum close
 * to the first; the search is local, and always starts from the same run reconstruction.
 *
 * <ul>
 *   <li>Retrospective: Refits without the last 1 to 5 years. Mohn's rho is the mean relative error
 *       of their last escapements.
 *   <li>Sensitivity: Index and curve weights of 1 and 0.1, 1 and 0.2, 0.5 and 0.1, and 0.3 and 0.2;
 *       caps from 0.10 below to 0.05 above.
 *   <li>Forecast: N for the coming years. A brood that has not been seen comes from the curve. The
 *       bootstrap covers the first year.
 * </ul>
 *
 * <p>Each bootstrap refit pulls the latest broods towards the curve again, which shifts the
 * forecast's interval; a warning is given when that bias exceeds the standard error.
 *
 * <p>A fit needs 5 broods with both spawners and a return, enough years to follow 3 broods through
 * every age, and 3 index counts above zero. If beta S stays under 0.01 there is no density
 * dependence, and only the other estimates are given. A search has not converged after 2,000 steps,
 * or when a brood grows past 500 times the mean catch. A bootstrap fails if a fifth of its draws
 * do.
 */
package org.towerlog.estimates.stock.catchage;
