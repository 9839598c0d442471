-- The SQLite script of the same name says what each column holds.
INSERT INTO setting SELECT 'office.id', value FROM setting WHERE name = 'device';

ALTER TABLE device DROP CONSTRAINT device_pkey, DROP CONSTRAINT device_token_hash_key,
  ADD PRIMARY KEY (token_hash);
CREATE UNIQUE INDEX device_in_use ON device (name) WHERE revoked_at IS NULL;

CREATE TABLE unfinished_sync (
  site   text COLLATE "C" NOT NULL,
  device text COLLATE "C" NOT NULL,
  PRIMARY KEY (site, device)
);

CREATE TABLE allowed_sister (
  site   text COLLATE "C" NOT NULL,
  sister text COLLATE "C" NOT NULL,
  PRIMARY KEY (site, sister)
);
INSERT INTO allowed_sister SELECT site, sister FROM sites WHERE sister IS NOT NULL;

CREATE TABLE access_log (
  seq     bigint NOT NULL,
  at      text NOT NULL,
  actor   text NOT NULL,
  event   text NOT NULL,
  subject text NOT NULL,
  detail  text NOT NULL,
  PRIMARY KEY (seq, at)
);
CREATE INDEX access_log_by_event ON access_log (event, seq);

CREATE VIEW incomplete_sites AS
SELECT DISTINCT site FROM unfinished_sync JOIN device ON device.name = unfinished_sync.device
WHERE revoked_at IS NULL AND ',' || sites || ',' LIKE '%,' || site || ',%';

-- Replaced in place, so that the analysts keep their grants.
CREATE OR REPLACE VIEW season_totals AS
SELECT s.site, year, species, estimate, se, counted_minimum,
       CASE WHEN not_reportable IS NULL AND i.site IS NULL THEN 1 ELSE 0 END AS reportable,
       CASE WHEN i.site IS NULL THEN not_reportable
            ELSE 'The last sync is incomplete.' END AS reason,
       CASE WHEN i.site IS NULL OR goal_status IS NULL THEN goal_status
            ELSE 'unknown' END AS goal_status,
       running AS still_running
FROM estimated_season s LEFT JOIN incomplete_sites i ON i.site = s.site;
