/** The Ricker regression, the escapement goal that follows from it, and the checks on both. */
package org.towerlog.estimates.stock.ricker;
