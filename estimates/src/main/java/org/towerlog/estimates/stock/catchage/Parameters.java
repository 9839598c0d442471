package org.towerlog.estimates.stock.catchage;

/**
 * The model's parameters, indexed as in {@link Frame}.
 *
 * @param returns R, by brood
 * @param maturity p, by brood and age
 * @param exploitation u, by fitted fishery and year
 * @param selectivity s, by fitted fishery and age
 */
@SuppressWarnings("ArrayRecordComponent") // Built and read in the minimiser's inner loop.
record Parameters(
    Dual[] returns,
    Dual[][] maturity,
    Dual[][] exploitation,
    Dual[][] selectivity,
    Dual alpha,
    Dual beta,
    Dual gamma) {}
