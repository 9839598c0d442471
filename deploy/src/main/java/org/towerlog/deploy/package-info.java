/** What the build runs to make the zip. None of it is in the zip. */
package org.towerlog.deploy;
