/** The sonar's records: stations, reviewed recordings, and what the species split may assume. */
package org.towerlog.store.sonar;
