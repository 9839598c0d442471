/** The pages of the outlook and of other years. */
package org.towerlog.app.features.timing.pages;
