CREATE VIEW sonar_stations AS
SELECT site,
       json_extract(body, '$.year') AS year,
       json_extract(body, '$.name') AS station,
       json_extract(body, '$.bank') AS bank,
       json_extract(body, '$.make') AS sonar_type,
       json_extract(body, '$.from') AS first_day,
       json_extract(body, '$.to') AS last_day,
       json_extract(body, '$.unused') AS unused
FROM current_record WHERE kind = 'sonar-station';

-- A recording with no start or no seconds adds no effort.
CREATE VIEW sonar_recordings AS
SELECT site,
       record_key AS recording,
       json_extract(body, '$.station') AS station,
       period AS date,
       json_extract(body, '$.start') AS start,
       json_extract(body, '$.seconds') AS seconds,
       json_extract(body, '$.file') AS file,
       json_extract(body, '$.reviewer') AS reviewer,
       in_conflict
FROM current_record WHERE kind = 'recording';

-- A row for each mark, counted or not. The date is that of the recording's start.
CREATE VIEW sonar_fish AS
SELECT r.site,
       r.record_key AS recording,
       json_extract(r.body, '$.station') AS station,
       r.period AS date,
       json_extract(m.value, '$.time') AS time,
       nullif(json_extract(m.value, '$.lengthMm'), 0) AS length_mm,
       lower(json_extract(m.value, '$.direction')) AS direction,
       json_extract(m.value, '$.count') AS fish
FROM current_record r, json_each(r.body, '$.marks') m
WHERE r.kind = 'recording';

CREATE VIEW species_history AS
SELECT h.site, d.key AS date, s.key AS species, s.value AS fish
FROM current_record h, json_each(h.body, '$.days') d, json_each(d.value) s
WHERE h.kind = 'species-history';
