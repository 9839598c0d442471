/** Brings sonar files and species history into the store: by command, upload or watched folder. */
package org.towerlog.app.features.sonar.imports;
