/** Verified copies of a store, their rotation, and the way back from one. */
package org.towerlog.store.backup;
