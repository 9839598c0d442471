/**
 * Assessments of a stock over many years. This package holds their common input, fish by year and
 * age; {@code brood} rebuilds runs and broods from it, {@code ricker} fits returns to spawners, and
 * {@code catchage} estimates a stock whose escapement was never counted.
 */
package org.towerlog.estimates.stock;
