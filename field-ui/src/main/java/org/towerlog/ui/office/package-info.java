/** The office's own pages: all sites at a glance, bundles, and who may come in. */
package org.towerlog.ui.office;
