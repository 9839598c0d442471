/** A counting site: its species, goals and protocol, its crew, and how its seasons are judged. */
package org.towerlog.store.site;
