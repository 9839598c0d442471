/** Taking mistakes back: the list of changes, undo, moved counts, and merged or retired sites. */
package org.towerlog.app.features.changes;
