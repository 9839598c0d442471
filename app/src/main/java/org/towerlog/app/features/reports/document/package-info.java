/** The chapters of a season's report. */
package org.towerlog.app.features.reports.document;
