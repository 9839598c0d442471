/** The {@code sonar} commands. */
package org.towerlog.app.features.sonar.commands;
