/**
 * What the browser gets. Each {@link org.towerlog.ui.View} is a record, drawn by the template of
 * the same name. Styles and scripts are under {@code assets}.
 */
package org.towerlog.ui;
