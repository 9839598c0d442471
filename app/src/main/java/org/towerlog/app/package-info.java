/** The program: its entry point, and the list of its features. Each feature has a package below. */
package org.towerlog.app;
