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

CREATE TABLE estimated_site (
  site          text COLLATE "C" PRIMARY KEY,
  stamp         text NOT NULL,
  latest_day    text,
  unsigned_days integer NOT NULL
);

CREATE TABLE estimated_season (
  site            text COLLATE "C" NOT NULL,
  year            integer NOT NULL,
  species         text COLLATE "C" NOT NULL,
  estimate        double precision,
  se              double precision,
  counted_minimum double precision,
  not_reportable  text,
  goal_status     text,
  running         integer NOT NULL CHECK (running IN (0, 1)),
  days_hash       text NOT NULL,
  PRIMARY KEY (site, year, species)
);

CREATE TABLE estimated_day (
  site        text COLLATE "C" NOT NULL,
  year        integer NOT NULL,
  species     text COLLATE "C" NOT NULL,
  date        text COLLATE "C" NOT NULL,
  method      text NOT NULL,
  estimate    double precision,
  se          double precision,
  cumulative  double precision,
  in_progress integer NOT NULL CHECK (in_progress IN (0, 1)),
  PRIMARY KEY (site, year, species, date),
  FOREIGN KEY (site, year, species) REFERENCES estimated_season ON DELETE CASCADE
);

CREATE VIEW daily_estimates AS
SELECT site, year, species, date::date AS date, method, estimate, se, cumulative, in_progress
FROM estimated_day;

CREATE VIEW season_totals AS
SELECT site, year, species, estimate, se, counted_minimum,
       CASE WHEN not_reportable IS NULL THEN 1 ELSE 0 END AS reportable,
       not_reportable AS reason, goal_status, running AS still_running
FROM estimated_season;
