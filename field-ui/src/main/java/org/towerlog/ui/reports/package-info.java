/** The season's report, and the page that offers it and the exports. */
package org.towerlog.ui.reports;
