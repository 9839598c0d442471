/**
 * Expansion of sampled periods to a day or a season: Matter and Tyers (2020), equations 1 to 9.
 *
 * <p>In the fill by time of day, the shares cover only the hours that the site counts until 48 fish
 * have been counted on days around the clock. A filled day has three errors, each with an assumed
 * size where there is little to go by:
 *
 * <ul>
 *   <li>Sampling: Successive differences, over sum(p_h).
 *   <li>The fill: The mean squared miss when the same hours are hidden on each fully counted day,
 *       scaled by N^2 + 50 N in counted fish. An SD of 70% in an hour's share, weighing as three
 *       days.
 *   <li>Its part that all days share, carried as covariance: The miss in each whole season, filled
 *       from the others. An SD of 35%, weighing as one season.
 * </ul>
 */
package org.towerlog.estimates.tower;
