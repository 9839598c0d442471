/** Pairing a tablet with the camp's laptop. */
package org.towerlog.ui.camp;
