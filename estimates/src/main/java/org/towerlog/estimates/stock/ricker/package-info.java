/**
 * The Ricker regression, the escapement goal that follows from it, and the checks on both.
 *
 * <p>Each bootstrap draw adds resampled residuals to the line, and refits the line and s2. A draw
 * with b at or below zero is dropped and counted; one that cannot replace itself has an S_MSY of 0.
 * The interval is the 51st and 950th of 1,000 sorted values. The ACF and PACF pair residuals by
 * brood year, so a gap breaks a pair.
 *
 * <p>There is no goal when b is not above zero, when p is over 0.2 and S_MSY is beyond the largest
 * escapement, or when the curve never rises above replacement.
 */
package org.towerlog.estimates.stock.ricker;
