/** Reads tower sheets and hourly sheets. */
package org.towerlog.app.features.counts.imports;
