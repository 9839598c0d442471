/**
 * The sonar at a site: its recordings as a season, the priors and the species split made from them,
 * and what they add to the daily estimates and to the lead's checks.
 */
package org.towerlog.app.features.sonar;
