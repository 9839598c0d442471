/** What the gap models learn from: earlier years' daily estimates and the sister river's. */
package org.towerlog.store.timing;
