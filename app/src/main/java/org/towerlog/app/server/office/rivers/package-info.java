/** The office's home: a row for each river, with those that need attention first. */
package org.towerlog.app.server.office.rivers;
