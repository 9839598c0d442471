/** The list of changes, and the forms that undo, move, merge and retire. */
package org.towerlog.ui.changes;
