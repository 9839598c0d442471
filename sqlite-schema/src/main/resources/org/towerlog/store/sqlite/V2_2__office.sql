-- Derived from the records, so that no page of the office waits for a fit. Never a source of truth.
CREATE TABLE prepared (
  site  TEXT NOT NULL,
  part  TEXT NOT NULL,                -- which page's figures
  stamp TEXT NOT NULL,                -- of the records and the program that they were made from
  body  TEXT NOT NULL,                -- JSON
  PRIMARY KEY (part, site)
) STRICT;

CREATE TABLE published_site (
  site TEXT PRIMARY KEY
) STRICT;

-- A server writes a mail's row before it sends it, so that no other server does.
CREATE TABLE mail (
  id      TEXT PRIMARY KEY,
  at_ms   INTEGER NOT NULL,           -- when it was last tried
  subject TEXT NOT NULL,
  state   TEXT NOT NULL CHECK (state IN ('sending', 'sent', 'failed', 'unsure')),
  tries   INTEGER NOT NULL,
  problem TEXT
) STRICT;

CREATE INDEX mail_by_time ON mail (at_ms);

-- What each mail tells of: a morning, a silence or a conflict. None is told twice.
CREATE TABLE mail_topic (
  topic TEXT PRIMARY KEY,
  mail  TEXT NOT NULL REFERENCES mail (id)
) STRICT;
