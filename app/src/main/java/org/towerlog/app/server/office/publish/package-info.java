/** The pages that need no sign-in. Only what {@code PublicSeason} holds can reach them. */
package org.towerlog.app.server.office.publish;
