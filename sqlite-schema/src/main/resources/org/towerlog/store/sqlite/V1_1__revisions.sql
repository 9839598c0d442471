-- Every state that any record has had. Rows are only ever added.
CREATE TABLE revision (
  seq        INTEGER PRIMARY KEY,     -- order of arrival in this store, for caches only
  id         TEXT NOT NULL UNIQUE CHECK (length(id) = 32),  -- hash of the columns below
  site       TEXT NOT NULL,
  kind       TEXT NOT NULL,
  record_key TEXT NOT NULL,
  period     TEXT NOT NULL,           -- a date, a year, or empty
  parents    TEXT NOT NULL,           -- ids of the revisions replaced, between spaces
  body       TEXT CHECK (body IS NULL OR json_valid(body)),  -- NULL deletes the record
  author     TEXT NOT NULL,
  reason     TEXT,
  imported   INTEGER NOT NULL CHECK (imported IN (0, 1)),
  made_at    TEXT NOT NULL,
  device     TEXT NOT NULL
) STRICT;

CREATE INDEX revision_by_record ON revision (site, kind, record_key);
CREATE INDEX revision_by_period ON revision (site, period, id);
CREATE INDEX revision_by_site ON revision (site, seq);
CREATE INDEX revision_by_kind ON revision (site, kind, seq);

CREATE TRIGGER revision_is_never_changed BEFORE UPDATE ON revision
BEGIN
  SELECT RAISE(ABORT, 'a revision is never changed');
END;

CREATE TRIGGER revision_is_never_removed BEFORE DELETE ON revision
BEGIN
  SELECT RAISE(ABORT, 'a revision is never removed');
END;

-- The revision that counts for each record. Derived from the table above, in the same transaction.
CREATE TABLE head (
  site        TEXT NOT NULL,
  kind        TEXT NOT NULL,
  record_key  TEXT NOT NULL,
  period      TEXT NOT NULL,
  revision_id TEXT NOT NULL REFERENCES revision (id),
  version     TEXT NOT NULL,          -- ids of all revisions that no other replaces
  in_conflict INTEGER NOT NULL CHECK (in_conflict IN (0, 1)),
  PRIMARY KEY (site, kind, record_key)
) STRICT;

CREATE INDEX head_by_period ON head (kind, site, period, record_key);
CREATE INDEX head_in_conflict ON head (site) WHERE in_conflict = 1;

CREATE VIEW current_record AS
SELECT h.site, h.kind, h.record_key, h.period, h.version, h.in_conflict,
       r.body, r.author, r.reason, r.imported, r.made_at, r.device
FROM head h JOIN revision r ON r.id = h.revision_id
WHERE r.body IS NOT NULL;

-- What belongs to this device alone, and does not sync.
CREATE TABLE setting (
  name  TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;

INSERT INTO setting VALUES ('device', lower(hex(randomblob(4))));
