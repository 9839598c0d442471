/**
 * What leaves Towerlog at the end of a season: the report, its tables, and the agency's layouts.
 */
package org.towerlog.app.features.reports;
