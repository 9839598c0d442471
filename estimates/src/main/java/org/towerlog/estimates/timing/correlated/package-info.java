/**
 * The correlated model. A year's run is the river's usual curve made larger or smaller, earlier or
 * later, and longer or shorter; days depart from it in spells; and the sister river shares a part
 * of each of these. {@link org.towerlog.estimates.timing.correlated.Correlated} gives the formulas.
 */
package org.towerlog.estimates.timing.correlated;
