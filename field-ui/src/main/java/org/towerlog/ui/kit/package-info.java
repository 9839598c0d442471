/** The parts that all pages are made from. */
package org.towerlog.ui.kit;
