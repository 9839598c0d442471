/** This year against others. No model is fitted here. */
package org.towerlog.app.escapement.years;
