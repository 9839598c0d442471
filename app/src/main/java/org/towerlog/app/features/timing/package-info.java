/**
 * History, the modelled days of a season, the outlook, and the backtest: their commands and pages.
 */
package org.towerlog.app.features.timing;
