-- A row for each carcass, typed or imported, with the age read from its scales.
CREATE VIEW carcasses AS
SELECT f.site,
       CAST(f.period AS INTEGER) AS year,
       f.species,
       json_extract(f.fish, '$.date') AS date,
       json_extract(f.fish, '$.reach') AS reach,
       json_extract(f.fish, '$.sex') AS sex,
       json_extract(f.fish, '$.lengthMm') AS length_mm,
       coalesce(json_extract(a.body, '$.age'), json_extract(f.fish, '$.age')) AS age,
       json_extract(f.fish, '$.card') AS card,
       json_extract(f.fish, '$.position') AS position,
       json_extract(f.fish, '$.note') AS note
FROM (SELECT site, period, json_extract(body, '$.species') AS species, json_extract(body, '$.fish') AS fish
      FROM current_record WHERE kind = 'carcass'
      UNION ALL
      SELECT b.site, b.period, substr(b.record_key, 6), one.value
      FROM current_record b, json_each(b.body, '$.fish') one WHERE b.kind = 'carcass-batch') f
LEFT JOIN current_record a
  ON a.kind = 'scale-age' AND a.site = f.site
 AND a.record_key = f.period || '/' || f.species || '/' || json_extract(f.fish, '$.card') || '/' || json_extract(f.fish, '$.position');

-- A row for each river mile of each survey.
CREATE VIEW boat_surveys AS
SELECT s.site,
       s.period AS date,
       json_extract(s.body, '$.species') AS species,
       json_extract(m.value, '$.mile') AS mile,
       json_extract(m.value, '$.live') AS live,
       json_extract(m.value, '$.dead') AS dead
FROM current_record s, json_each(s.body, '$.miles') m WHERE s.kind = 'boat-survey';

CREATE VIEW aerial_counts AS
SELECT site,
       period AS date,
       json_extract(body, '$.species') AS species,
       json_extract(body, '$.fish') AS fish,
       lower(json_extract(body, '$.grade')) AS grade
FROM current_record WHERE kind = 'aerial-count';

CREATE VIEW annual_estimates AS
SELECT site,
       CAST(period AS INTEGER) AS year,
       json_extract(body, '$.species') AS species,
       json_extract(body, '$.estimate') AS estimate,
       json_extract(body, '$.se') AS se,
       json_extract(body, '$.method') AS method,
       json_extract(body, '$.minimum') AS minimum
FROM current_record WHERE kind = 'annual-estimate';
