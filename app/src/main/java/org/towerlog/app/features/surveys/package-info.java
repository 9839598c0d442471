/**
 * The field work beside the tower: carcasses and their ages, boat and aerial surveys, and the long
 * series of escapements that these and the tower's seasons make together.
 */
package org.towerlog.app.features.surveys;
