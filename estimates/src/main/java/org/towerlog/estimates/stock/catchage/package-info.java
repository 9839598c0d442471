/**
 * The catch-at-age model of Savereide (2001), for a stock with aged catches and only an index of
 * its escapement. Start at {@code CatchAgeFit}. {@code Model} holds the equations, {@code Layout}
 * maps the unknowns to them, and {@code Minimiser} knows nothing of fish.
 */
package org.towerlog.estimates.stock.catchage;
