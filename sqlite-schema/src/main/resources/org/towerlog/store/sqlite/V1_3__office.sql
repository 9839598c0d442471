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
CREATE TABLE estimated_site (
  site          TEXT PRIMARY KEY,
  stamp         TEXT NOT NULL,        -- of the records and the program that it was made from
  latest_day    TEXT,
  unsigned_days INTEGER NOT NULL      -- in the latest season
) STRICT;

CREATE TABLE estimated_season (
  site            TEXT NOT NULL,
  year            INTEGER NOT NULL,
  species         TEXT NOT NULL,
  estimate        REAL,
  se              REAL,
  counted_minimum REAL,
  not_reportable  TEXT,               -- the reason, or NULL when it is reportable
  goal_status     TEXT,
  running         INTEGER NOT NULL CHECK (running IN (0, 1)),
  days_hash       TEXT NOT NULL,      -- of its rows below, which are rewritten when it changes
  PRIMARY KEY (site, year, species)
) STRICT;

CREATE TABLE estimated_day (
  site        TEXT NOT NULL,
  year        INTEGER NOT NULL,
  species     TEXT NOT NULL,
  date        TEXT NOT NULL,
  method      TEXT NOT NULL,
  estimate    REAL,
  se          REAL,
  cumulative  REAL,
  in_progress INTEGER NOT NULL CHECK (in_progress IN (0, 1)),
  PRIMARY KEY (site, year, species, date),
  FOREIGN KEY (site, year, species) REFERENCES estimated_season ON DELETE CASCADE
) STRICT;

CREATE VIEW daily_estimates AS
SELECT site, year, species, date, method, estimate, se, cumulative, in_progress
FROM estimated_day;

CREATE VIEW season_totals AS
SELECT site, year, species, estimate, se, counted_minimum,
       CASE WHEN not_reportable IS NULL THEN 1 ELSE 0 END AS reportable,
       not_reportable AS reason, goal_status, running AS still_running
FROM estimated_season;
