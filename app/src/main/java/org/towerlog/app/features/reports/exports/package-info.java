/** A season's tables, in the layouts that other programs read. */
package org.towerlog.app.features.reports.exports;
