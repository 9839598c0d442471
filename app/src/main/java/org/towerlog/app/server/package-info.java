/** What runs: the camp, the office, their upkeep and the demo. It puts the features together. */
package org.towerlog.app.server;
