/** What the pages show of backups. */
package org.towerlog.ui.upkeep;
