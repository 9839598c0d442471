/** Setting up a site, and changing its settings and crew. */
package org.towerlog.app.features.sites;
