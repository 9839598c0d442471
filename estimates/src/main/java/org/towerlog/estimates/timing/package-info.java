/** When a run passes: its dates, the models that fill long gaps, and the outlook. */
package org.towerlog.estimates.timing;
