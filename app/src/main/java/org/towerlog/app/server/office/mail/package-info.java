/** The morning update and the alerts, sent through the agency's own SMTP server, each once. */
package org.towerlog.app.server.office.mail;
