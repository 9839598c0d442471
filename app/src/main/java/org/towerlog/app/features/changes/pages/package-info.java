/** The pages that list, make and undo changes. */
package org.towerlog.app.features.changes.pages;
