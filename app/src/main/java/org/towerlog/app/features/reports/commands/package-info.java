/** Commands that write a season's report and exports. */
package org.towerlog.app.features.reports.commands;
