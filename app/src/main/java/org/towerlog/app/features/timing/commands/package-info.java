/** Commands for gaps, the outlook and backtests. */
package org.towerlog.app.features.timing.commands;
