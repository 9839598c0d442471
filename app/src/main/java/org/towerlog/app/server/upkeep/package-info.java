/** Keeping an installation healthy: one server to a folder, logs, backups, and checks. */
package org.towerlog.app.server.upkeep;
