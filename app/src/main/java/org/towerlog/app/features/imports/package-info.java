/** The page that takes files. */
package org.towerlog.app.features.imports;
