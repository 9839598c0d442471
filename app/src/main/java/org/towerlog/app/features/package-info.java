/** Pages, commands and importers, a package for each job. They form no cycle. */
package org.towerlog.app.features;
