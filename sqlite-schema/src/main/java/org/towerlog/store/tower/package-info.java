/** What is written down on the tower, and the lead's review of it. */
package org.towerlog.store.tower;
