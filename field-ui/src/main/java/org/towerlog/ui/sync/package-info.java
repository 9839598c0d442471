/** Sync as a camp sees it, and conflicts side by side. */
package org.towerlog.ui.sync;
