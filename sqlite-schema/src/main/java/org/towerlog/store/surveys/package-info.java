/** Carcasses and their ages, boat and aerial surveys, and escapements found by other means. */
package org.towerlog.store.surveys;
