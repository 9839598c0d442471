/** The camp's side of sync: its link and schedule, bundles, the status on every page, conflicts. */
package org.towerlog.app.features.sync;
