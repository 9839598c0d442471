/** Results as a table to read, or as CSV or JSON for a program. Commands and routes share them. */
package org.towerlog.app.platform.output;
