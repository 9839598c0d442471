/** The end of a season: what is still open, and the word that closes it. */
package org.towerlog.app.features.closing;
