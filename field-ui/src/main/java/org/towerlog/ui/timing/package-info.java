/** The outlook, and the history and model behind it. */
package org.towerlog.ui.timing;
