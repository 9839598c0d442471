/**
 * The models by name, and the backtest that scores them on a river's own history.
 *
 * <p>By default a year is tested if it has 25 direct days from 23 June to 15 August. Blocks of 3
 * and 7 days that start from 1 July to 4 August are hidden in turn, and every model is fitted
 * afresh without that year at either river. The straight line joins the days on either side of a
 * gap. The historical share divides the count so far by the mean share that other years had
 * reached.
 *
 * <p>A season shares the median of the draws' sum among its days as the middle half of the draws
 * share it.
 */
package org.towerlog.estimates.timing.models;
