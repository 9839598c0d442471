package org.towerlog.app.server.office.mail;

/** A mail in plain text. */
record Letter(String subject, String text) {
  Letter {
    // A river's name is its crew's own text, and must not be able to add a header.
    subject = subject.replaceAll("\\p{Cc}+", " ");
  }
}
