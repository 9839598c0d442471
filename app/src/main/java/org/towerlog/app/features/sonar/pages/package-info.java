/** The sonar's routes, and the views that they fill. */
package org.towerlog.app.features.sonar.pages;
