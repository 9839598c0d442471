/** The import page and its preview. */
package org.towerlog.ui.imports;
