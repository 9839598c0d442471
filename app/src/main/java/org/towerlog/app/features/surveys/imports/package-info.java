/** Reads carcass, age and yearly files. */
package org.towerlog.app.features.surveys.imports;
