/**
 * Mueter's normal curves, from Appendix A of the report on the Salcha River's 2002 season.
 *
 * <p>A count is E times a normal density with peak M and spread S, plus an error whose SD is a + q
 * times the mean and whose correlation is phi to the power of the lag. Leading and trailing zeros
 * are trimmed. A fits shifts and B days, by maximum likelihood. C takes the errors, and normal
 * distributions for M and S, from other years.
 */
package org.towerlog.estimates.timing.normalcurve;
