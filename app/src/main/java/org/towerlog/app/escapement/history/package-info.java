/** Other years and the sister river, and the days that a model fills from them. */
package org.towerlog.app.escapement.history;
