/** What every feature stands on. It knows none of them. */
package org.towerlog.app.platform;
