/** The statistics: pure functions on immutable values, with no I/O and no clock. */
package org.towerlog.estimates;
