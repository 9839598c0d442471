/**
 * A season's tables, in the layouts that other programs read.
 *
 * <p>In the workbook, dates and numbers are real ones, and ages and notes are text; no cell is a
 * formula. Tower sheets have the agency's names, such as {@code SalchaKing_vis20min.csv}. The sonar
 * table has {@code EndTime} on a 12-hour clock, and {@code Duration} as the true length in minutes.
 */
package org.towerlog.app.features.reports.exports;
