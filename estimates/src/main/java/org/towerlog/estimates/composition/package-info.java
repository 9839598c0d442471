/**
 * Sex, age and length from a sample of fish, and an escapement divided among them. Equation numbers
 * are those of Matter and Tyers (2020).
 */
package org.towerlog.estimates.composition;
