/** The lead's morning: what is missing, what looks wrong, each day's working, and its sign-off. */
package org.towerlog.app.features.review;
