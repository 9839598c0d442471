-- The SQLite script of the same name says what each column holds.
CREATE TABLE confirmation (
  site         text COLLATE "C" PRIMARY KEY,
  through_seq  bigint NOT NULL,
  lacking      bigint NOT NULL CHECK (lacking >= 0),
  confirmed_at text NOT NULL,
  office_time  text NOT NULL
);

CREATE TABLE device (
  name       text COLLATE "C" PRIMARY KEY,
  token_hash text NOT NULL UNIQUE,
  sites      text NOT NULL CHECK (sites <> ''),
  added_at   text NOT NULL,
  seen_at    text,
  revoked_at text
);

CREATE TABLE person (
  login         text COLLATE "C" PRIMARY KEY,
  name          text NOT NULL,
  role          text NOT NULL CHECK (role IN ('viewer', 'biologist', 'admin')),
  password_hash text NOT NULL
);

CREATE TABLE person_session (
  secret_hash text PRIMARY KEY,
  login       text COLLATE "C" NOT NULL REFERENCES person (login) ON DELETE CASCADE,
  ends_ms     bigint NOT NULL
);

CREATE TABLE site_contact (
  site      text COLLATE "C" PRIMARY KEY,
  heard_at  text NOT NULL,
  device    text NOT NULL,
  by_bundle integer NOT NULL CHECK (by_bundle IN (0, 1))
);

CREATE TABLE estimated_season (
  site    text COLLATE "C" NOT NULL,
  year    integer NOT NULL,
  stamp   text NOT NULL,
  problem text,
  PRIMARY KEY (site, year)
);

CREATE TABLE estimated_day (
  site       text COLLATE "C" NOT NULL,
  year       integer NOT NULL,
  species    text COLLATE "C" NOT NULL,
  date       text COLLATE "C" NOT NULL,
  method     text NOT NULL,
  estimate   double precision,
  se         double precision,
  cumulative double precision,
  PRIMARY KEY (site, year, species, date),
  FOREIGN KEY (site, year) REFERENCES estimated_season ON DELETE CASCADE
);

CREATE VIEW daily_estimates AS
SELECT site, year, species, date::date AS date, method, estimate, se, cumulative
FROM estimated_day;
