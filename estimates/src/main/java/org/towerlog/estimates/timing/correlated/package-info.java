/**
 * The correlated model. A year's run is the river's usual curve made larger or smaller, earlier or
 * later, and longer or shorter; days depart from it in spells; and the sister river shares a part
 * of each of these. {@link org.towerlog.estimates.timing.correlated.Correlated} gives the formulas.
 *
 * <p>The curve g is a cubic spline with weekly knots, drawn toward a bell where data are thin. A
 * year's size leans toward that of the years just before.
 *
 * <p>The curves and the 13 variances maximise the marginal likelihood, with each year linearised
 * about its own size, lateness and length. A season is then a Gaussian process, whose spread is
 * scaled by how rough its own days have been. The model goes at most 21 days beyond the dates that
 * history has seen. A fit that still moves by 2% a round after 60 rounds has not converged, and its
 * figures say so.
 *
 * <p>Its own outlook covers the dates between which at least three other years saw fish.
 */
package org.towerlog.estimates.timing.correlated;
