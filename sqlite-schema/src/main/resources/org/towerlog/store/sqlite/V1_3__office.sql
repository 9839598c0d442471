-- On a laptop: what the office last confirmed. It is shown to people, and decides nothing.
CREATE TABLE confirmation (
  site         TEXT PRIMARY KEY,
  through_seq  INTEGER NOT NULL,      -- the office holds the site's revisions up to this one,
  lacking      INTEGER NOT NULL CHECK (lacking >= 0),  -- but for this many
  confirmed_at TEXT NOT NULL,
  office_time  TEXT NOT NULL          -- the office's clock then, which orders receipts
) STRICT;

-- The rest is used at an office. Secrets are kept only as hashes.
CREATE TABLE device (
  name       TEXT PRIMARY KEY,
  token_hash TEXT NOT NULL UNIQUE,
  sites      TEXT NOT NULL CHECK (sites <> ''),  -- ids, between commas
  added_at   TEXT NOT NULL,
  seen_at    TEXT,
  revoked_at TEXT
) STRICT;

CREATE TABLE person (
  login         TEXT PRIMARY KEY,     -- the name in lower case
  name          TEXT NOT NULL,
  role          TEXT NOT NULL CHECK (role IN ('viewer', 'biologist', 'admin')),
  password_hash TEXT NOT NULL
) STRICT;

CREATE TABLE person_session (
  secret_hash TEXT PRIMARY KEY,
  login       TEXT NOT NULL REFERENCES person (login) ON DELETE CASCADE,
  ends_ms     INTEGER NOT NULL
) STRICT;

CREATE TABLE site_contact (
  site      TEXT PRIMARY KEY,
  heard_at  TEXT NOT NULL,
  device    TEXT NOT NULL,
  by_bundle INTEGER NOT NULL CHECK (by_bundle IN (0, 1))
) STRICT;

-- Derived from the records, for analysts and the office's home page. Never a source of truth.
CREATE TABLE estimated_season (
  site    TEXT NOT NULL,
  year    INTEGER NOT NULL,
  stamp   TEXT NOT NULL,              -- of the records and the program that it was made from
  problem TEXT,                       -- why it could not be estimated
  PRIMARY KEY (site, year)
) STRICT;

CREATE TABLE estimated_day (
  site       TEXT NOT NULL,
  year       INTEGER NOT NULL,
  species    TEXT NOT NULL,
  date       TEXT NOT NULL,
  method     TEXT NOT NULL,
  estimate   REAL,
  se         REAL,
  cumulative REAL,
  PRIMARY KEY (site, year, species, date),
  FOREIGN KEY (site, year) REFERENCES estimated_season ON DELETE CASCADE
) STRICT;

CREATE VIEW daily_estimates AS
SELECT site, year, species, date, method, estimate, se, cumulative FROM estimated_day;
