/** What all commands share: the tree of their names, their options, and the formats of reports. */
package org.towerlog.app.platform.cli;
