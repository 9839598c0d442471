/** A season day by day, with the working of its total. */
package org.towerlog.ui.season;
