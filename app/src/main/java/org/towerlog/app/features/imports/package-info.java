/** The one door for files: it tells their kinds, asks what it must, and shows a preview. */
package org.towerlog.app.features.imports;
