/** What the tests of several modules share. None of it ships. */
package org.towerlog.testing;
