/** The outlook tested as it is used: each year from the years before it, and nothing later. */
package org.towerlog.estimates.timing.forward;
