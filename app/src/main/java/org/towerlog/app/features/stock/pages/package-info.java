/**
 * The office's Stock pages. A page's choices are in its address, so that it can be kept and shared.
 */
package org.towerlog.app.features.stock.pages;
