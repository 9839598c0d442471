/** The {@code sonar} commands. */
package org.towerlog.app.sonar.commands;
