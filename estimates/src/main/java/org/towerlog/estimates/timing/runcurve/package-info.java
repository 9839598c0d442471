/** The hierarchical run curve of Matter and Tyers (2020), equations 39 to 44, and its sampler. */
package org.towerlog.estimates.timing.runcurve;
