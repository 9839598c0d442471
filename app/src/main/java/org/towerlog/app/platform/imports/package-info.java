/** What all imports share: all or nothing, a preview, and a summary of what was odd. */
package org.towerlog.app.platform.imports;
