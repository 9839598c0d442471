/**
 * Run reconstruction: from escapements and harvests by year to returns by brood.
 *
 * <ul>
 *   <li>{@code brood-share}: Total = observed / (1 - the missing ages' mean share of the complete
 *       broods). For a brood that is still returning, each missing age after the first drops the
 *       latest complete brood from that mean, as long as three remain (Evenson, equation 5).
 *   <li>{@code mean-run}: A missing age is its mean run over all years (Clark and Sandone).
 * </ul>
 *
 * <p>Runs from an exploitation rate are split by the ages of all catches together.
 */
package org.towerlog.estimates.stock.brood;
