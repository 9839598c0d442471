/**
 * The standard outlook: how many fish are still to come, from the size and timing of earlier years.
 * {@code Remainder} is the way in, and {@code Evidence} has the formula.
 */
package org.towerlog.estimates.timing.remainder;
