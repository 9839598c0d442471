/** First-run set-up, and a site's settings. */
package org.towerlog.ui.sites;
