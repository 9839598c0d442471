/** Expansion of sampled periods to a day or a season: Matter and Tyers (2020), equations 1 to 9. */
package org.towerlog.estimates.tower;
