/** From records to a season's estimates, and the reports and pages that show them. */
package org.towerlog.app.features.season;
