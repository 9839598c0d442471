-- What laptops know this store by, should it be an office. Unlike the device's name, it goes with a copy.
INSERT INTO setting SELECT 'office.id', value FROM setting WHERE name = 'device';

-- A revoked token keeps its row, so only the tokens in use need names of their own.
CREATE TABLE token (
  name       TEXT NOT NULL,
  token_hash TEXT PRIMARY KEY,
  sites      TEXT NOT NULL CHECK (sites <> ''),  -- ids, between commas
  added_at   TEXT NOT NULL,
  seen_at    TEXT,
  revoked_at TEXT
) STRICT;
INSERT INTO token SELECT * FROM device;
DROP TABLE device;
ALTER TABLE token RENAME TO device;
CREATE UNIQUE INDEX device_in_use ON device (name) WHERE revoked_at IS NULL;

-- A laptop has begun to sync a site, and the two have not yet been found to hold the same.
CREATE TABLE unfinished_sync (
  site   TEXT NOT NULL,
  device TEXT NOT NULL,
  PRIMARY KEY (site, device)
) STRICT;

-- An admin lets the site's laptops have the sister's estimates. Format 1 let every site have them.
CREATE TABLE allowed_sister (
  site   TEXT NOT NULL,
  sister TEXT NOT NULL,
  PRIMARY KEY (site, sister)
) STRICT;
INSERT INTO allowed_sister SELECT site, sister FROM sites WHERE sister IS NOT NULL;

CREATE TABLE access_log (
  seq     INTEGER NOT NULL,
  at      TEXT NOT NULL,
  actor   TEXT NOT NULL,              -- who did it, or the address from which someone signed in
  event   TEXT NOT NULL,
  subject TEXT NOT NULL,              -- the person, laptop or site
  detail  TEXT NOT NULL,
  PRIMARY KEY (seq, at)
) STRICT;
CREATE INDEX access_log_by_event ON access_log (event, seq);

CREATE VIEW incomplete_sites AS
SELECT DISTINCT site FROM unfinished_sync JOIN device ON device.name = unfinished_sync.device
WHERE revoked_at IS NULL AND ',' || sites || ',' LIKE '%,' || site || ',%';

DROP VIEW season_totals;
CREATE VIEW season_totals AS
SELECT s.site, year, species, estimate, se, counted_minimum,
       CASE WHEN not_reportable IS NULL AND i.site IS NULL THEN 1 ELSE 0 END AS reportable,
       CASE WHEN i.site IS NULL THEN not_reportable
            ELSE 'The last sync is incomplete.' END AS reason,
       CASE WHEN i.site IS NULL OR goal_status IS NULL THEN goal_status
            ELSE 'unknown' END AS goal_status,
       running AS still_running
FROM estimated_season s LEFT JOIN incomplete_sites i ON i.site = s.site;
