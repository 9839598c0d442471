/** Reads the daily estimates of other years. */
package org.towerlog.app.features.timing.imports;
