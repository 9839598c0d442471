/**
 * The standard outlook: how many fish are still to come, from the size and timing of earlier years.
 * {@code Remainder} is the way in, and {@code Evidence} has the formula.
 *
 * <ul>
 *   <li>History: The latest 20 earlier years, with gaps and uncounted ends filled in. Each is read
 *       on the days counted this season, so a late start is compared like with like.
 *   <li>Weights: Recent and well-counted years weigh most. Pink salmon lean on every second year.
 *       Pink and coho are known by the species' name.
 *   <li>Size: Student's t about recent years' size. One run in a hundred may be of any size, so
 *       counts can overrule it.
 *   <li>Timing: Bivariate t, from the earlier years and from each shifted by up to 4 days, drawn
 *       toward other rivers' spread.
 *   <li>Outside history: The tails are stretched to hold what timing alone would say.
 *   <li>Days: Each draw of R is shared out as a like earlier year shared its own.
 *   <li>Long gaps: Filled by the correlated model as in the total, or else part of R.
 *   <li>No earlier year: A regression, from other rivers, on how strongly and how long fish have
 *       passed. It needs 10 days and 100 fish.
 * </ul>
 */
package org.towerlog.estimates.timing.remainder;
