-- The same tables as in SQLite. Keys and periods sort bytewise, whatever the database's locale.
CREATE TABLE store_format (format integer NOT NULL);
INSERT INTO store_format VALUES (0);

-- Every state that any record has had. Rows are only ever added.
CREATE TABLE revision (
  seq        bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,  -- order of arrival, for caches only
  id         text COLLATE "C" NOT NULL UNIQUE CHECK (length(id) = 32),
  site       text COLLATE "C" NOT NULL,
  kind       text COLLATE "C" NOT NULL,
  record_key text COLLATE "C" NOT NULL,
  period     text COLLATE "C" NOT NULL,
  parents    text NOT NULL,
  -- Text, because jsonb would reorder it and so break the hash. NULL deletes the record.
  body       text CHECK (jsonb_typeof(body::jsonb) = 'object'),
  author     text NOT NULL,
  reason     text,
  imported   integer NOT NULL CHECK (imported IN (0, 1)),
  made_at    text NOT NULL,
  device     text NOT NULL,
  CONSTRAINT count_is_in_range CHECK (kind <> 'count' OR NOT jsonb_path_exists(body::jsonb,
    '$ ? (@.hour < 0 || @.hour > 23 || @.clarity < 1 || @.clarity > 5
          || @.fish.*.up < 0 || @.fish.*.down < 0)'))
);

CREATE INDEX revision_by_record ON revision (site, kind, record_key);
CREATE INDEX revision_by_period ON revision (site, period, id);
CREATE INDEX revision_by_site ON revision (site, seq);
CREATE INDEX revision_by_kind ON revision (site, kind, seq);

CREATE FUNCTION refuse_to_alter_a_revision() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'a revision is never changed or removed';
END $$;

CREATE TRIGGER revision_is_never_altered BEFORE UPDATE OR DELETE OR TRUNCATE ON revision
EXECUTE FUNCTION refuse_to_alter_a_revision();

-- The revision that counts for each record. Derived from the table above, in the same transaction.
CREATE TABLE head (
  site        text COLLATE "C" NOT NULL,
  kind        text COLLATE "C" NOT NULL,
  record_key  text COLLATE "C" NOT NULL,
  period      text COLLATE "C" NOT NULL,
  revision_id text COLLATE "C" NOT NULL REFERENCES revision (id),
  version     text NOT NULL,
  in_conflict integer NOT NULL CHECK (in_conflict IN (0, 1)),
  PRIMARY KEY (site, kind, record_key)
);

CREATE INDEX head_by_period ON head (kind, site, period, record_key);
CREATE INDEX head_in_conflict ON head (site) WHERE in_conflict = 1;

CREATE VIEW current_record AS
SELECT h.site, h.kind, h.record_key, h.period, h.version, h.in_conflict,
       r.body, r.author, r.reason, r.imported, r.made_at, r.device
FROM head h JOIN revision r ON r.id = h.revision_id
WHERE r.body IS NOT NULL;

-- What belongs to this office alone, and does not sync. Its servers share it.
CREATE TABLE setting (
  name  text COLLATE "C" PRIMARY KEY,
  value text NOT NULL
);

INSERT INTO setting VALUES ('device', left(md5(random()::text), 8));
