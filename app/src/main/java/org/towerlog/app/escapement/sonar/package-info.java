/** A season's recordings, their split between species, and the priors for it. */
package org.towerlog.app.escapement.sonar;
