/** The lead's pages: the morning review, one day with its working, and the daily report. */
package org.towerlog.ui.review;
