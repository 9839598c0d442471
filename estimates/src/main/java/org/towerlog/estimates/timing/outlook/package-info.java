/** Where a run in progress is likely to end. */
package org.towerlog.estimates.timing.outlook;
