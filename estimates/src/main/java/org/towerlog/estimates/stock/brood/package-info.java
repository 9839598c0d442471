/** Run reconstruction: from escapements and harvests by year to returns by brood. */
package org.towerlog.estimates.stock.brood;
