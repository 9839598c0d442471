/** The tower screen, paper entry and corrections. */
package org.towerlog.ui.counts;
