/** The office's Stock pages, and the parts that they are made from. */
package org.towerlog.ui.stock;
