/** Tower counts: entering and correcting them, and reading and writing their files. */
package org.towerlog.app.features.counts;
