/** A season's tower counts, as the estimators take them. */
package org.towerlog.app.escapement.tower;
