-- The SQLite script of the same name says what each column holds.
CREATE TABLE prepared (
  site  text NOT NULL,
  part  text NOT NULL,
  stamp text NOT NULL,
  body  text NOT NULL,
  PRIMARY KEY (part, site)
);

CREATE TABLE published_site (
  site text PRIMARY KEY
);

CREATE TABLE mail (
  id      text PRIMARY KEY,
  at_ms   bigint NOT NULL,
  subject text NOT NULL,
  state   text NOT NULL CHECK (state IN ('sending', 'sent', 'failed', 'unsure')),
  tries   integer NOT NULL,
  problem text
);

CREATE INDEX mail_by_time ON mail (at_ms);

CREATE TABLE mail_topic (
  topic text PRIMARY KEY,
  mail  text NOT NULL REFERENCES mail (id)
);
