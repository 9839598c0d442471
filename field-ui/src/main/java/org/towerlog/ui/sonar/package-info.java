/** The sonar's pages. */
package org.towerlog.ui.sonar;
