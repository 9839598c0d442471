CREATE VIEW sonar_stations AS
SELECT site,
       (b ->> 'year')::integer AS year,
       b ->> 'name' AS station,
       b ->> 'bank' AS bank,
       b ->> 'make' AS sonar_type,
       (b ->> 'from')::date AS first_day,
       (b ->> 'to')::date AS last_day,
       (b ->> 'unused')::boolean::integer AS unused
FROM current_record, CAST(body AS jsonb) b WHERE kind = 'sonar-station';

-- A recording with no start or no seconds adds no effort.
CREATE VIEW sonar_recordings AS
SELECT site,
       record_key AS recording,
       b ->> 'station' AS station,
       (b ->> 'date')::date AS date,
       (b ->> 'start')::time AS start,
       (b ->> 'seconds')::integer AS seconds,
       b ->> 'file' AS file,
       b ->> 'reviewer' AS reviewer,
       in_conflict
FROM current_record, CAST(body AS jsonb) b WHERE kind = 'recording';

-- A row for each mark, counted or not. The date is that of the recording's start.
CREATE VIEW sonar_fish AS
SELECT r.site,
       r.record_key AS recording,
       b ->> 'station' AS station,
       (b ->> 'date')::date AS date,
       (m.value ->> 'time')::time AS time,
       nullif((m.value ->> 'lengthMm')::integer, 0) AS length_mm,
       lower(m.value ->> 'direction') AS direction,
       (m.value ->> 'count')::integer AS fish
FROM current_record r, CAST(r.body AS jsonb) b, jsonb_array_elements(b -> 'marks') m
WHERE r.kind = 'recording';

CREATE VIEW species_history AS
SELECT h.site, d.key::date AS date, s.key AS species, s.value::double precision AS fish
FROM current_record h, CAST(h.body AS jsonb) b, jsonb_each(b -> 'days') d, jsonb_each_text(d.value) s
WHERE h.kind = 'species-history';
