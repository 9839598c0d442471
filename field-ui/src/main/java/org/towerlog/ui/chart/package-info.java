/** Charts drawn on the server as HTML and SVG, so that they print, scale and need no script. */
package org.towerlog.ui.chart;
