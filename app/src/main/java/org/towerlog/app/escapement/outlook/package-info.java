/** The rest of a season, and how well it was foreseen in other years. */
package org.towerlog.app.escapement.outlook;
