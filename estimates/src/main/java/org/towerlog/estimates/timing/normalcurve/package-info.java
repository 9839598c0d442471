/** Mueter's normal curves, from Appendix A of the report on the Salcha River's 2002 season. */
package org.towerlog.estimates.timing.normalcurve;
