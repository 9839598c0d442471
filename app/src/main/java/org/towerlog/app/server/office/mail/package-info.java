/**
 * The morning update and the alerts, sent through the agency's own SMTP server, each once.
 *
 * <p>The update goes at the set hour, or when a server next runs that day. An alert goes within a
 * minute; conflicts that come together share one.
 *
 * <p>A server claims a mail in the database before it sends it, so neither a second server nor a
 * restart sends it again. One that the mail server refuses is tried again after 2 minutes, then 4,
 * up to 64, for as long as it is due. If the link or the office dies in mid-send, nobody can know
 * whether it went: it shows as May not be sent, and goes again only if an admin asks. A failure
 * stands above an admin's pages.
 */
package org.towerlog.app.server.office.mail;
