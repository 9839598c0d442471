/** The pages on which counts are made, typed and corrected. */
package org.towerlog.app.features.counts.pages;
