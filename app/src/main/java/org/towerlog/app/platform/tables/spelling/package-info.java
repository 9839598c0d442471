/** The ways in which people and spreadsheets write a date, a time or a number. */
package org.towerlog.app.platform.tables.spelling;
