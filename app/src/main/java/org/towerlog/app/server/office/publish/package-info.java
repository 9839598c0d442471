/** The pages that need no sign-in. Only what a {@code Publication} holds can reach them. */
package org.towerlog.app.server.office.publish;
