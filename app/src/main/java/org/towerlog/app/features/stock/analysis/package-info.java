/** A stock and the user's choices, turned into the results that commands and pages share. */
package org.towerlog.app.features.stock.analysis;
