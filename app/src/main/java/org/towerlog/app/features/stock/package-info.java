/**
 * The office's stock analyses. {@code inputs} gathers a stock's tables from a site, an example or
 * files; {@code analysis} applies the user's choices; {@code commands} and {@code pages} show the
 * results.
 */
package org.towerlog.app.features.stock;
