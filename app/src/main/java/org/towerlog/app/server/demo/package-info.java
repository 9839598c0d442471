/** A simulated river, in mid-run on whatever day the demo is opened. None of it is real data. */
package org.towerlog.app.server.demo;
