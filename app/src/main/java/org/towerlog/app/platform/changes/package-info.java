/** Taking back a named change, and the shifts that moves and their undos share. */
package org.towerlog.app.platform.changes;
