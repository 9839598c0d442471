/** An open data folder, and what a feature may add to the program around it. */
package org.towerlog.app.platform.workspace;
