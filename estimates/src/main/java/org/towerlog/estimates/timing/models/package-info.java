/** The models by name, and the backtest that scores them on a river's own history. */
package org.towerlog.estimates.timing.models;
