/** A season day by day, each from its best source, and the total with its variance. */
package org.towerlog.estimates.season;
