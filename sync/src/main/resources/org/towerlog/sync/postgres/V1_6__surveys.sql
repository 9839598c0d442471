-- A row for each carcass, typed or imported, with the age read from its scales.
CREATE VIEW carcasses AS
SELECT f.site,
       f.period::integer AS year,
       f.species,
       (f.fish ->> 'date')::date AS date,
       f.fish ->> 'reach' AS reach,
       f.fish ->> 'sex' AS sex,
       (f.fish ->> 'lengthMm')::integer AS length_mm,
       coalesce(a.body::jsonb ->> 'age', f.fish ->> 'age') AS age,
       f.fish ->> 'card' AS card,
       (f.fish ->> 'position')::integer AS position,
       f.fish ->> 'note' AS note
FROM (SELECT site, period, b ->> 'species' AS species, b -> 'fish' AS fish
      FROM current_record, CAST(body AS jsonb) b WHERE kind = 'carcass'
      UNION ALL
      SELECT site, period, b ->> 'species', one
      FROM current_record, CAST(body AS jsonb) b, jsonb_array_elements(b -> 'fish') one
      WHERE kind = 'carcass-batch') f
LEFT JOIN current_record a
  ON a.kind = 'scale-age' AND a.site = f.site
 AND a.record_key = f.period || '/' || f.species || '/' || (f.fish ->> 'card') || '/' || (f.fish ->> 'position');

-- A row for each river mile of each survey.
CREATE VIEW boat_surveys AS
SELECT site,
       (b ->> 'date')::date AS date,
       b ->> 'species' AS species,
       (m ->> 'mile')::double precision AS mile,
       (m ->> 'live')::integer AS live,
       (m ->> 'dead')::integer AS dead
FROM current_record, CAST(body AS jsonb) b, jsonb_array_elements(b -> 'miles') m
WHERE kind = 'boat-survey';

CREATE VIEW aerial_counts AS
SELECT site,
       (b ->> 'date')::date AS date,
       b ->> 'species' AS species,
       (b ->> 'fish')::integer AS fish,
       lower(b ->> 'grade') AS grade
FROM current_record, CAST(body AS jsonb) b WHERE kind = 'aerial-count';

CREATE VIEW annual_estimates AS
SELECT site,
       (b ->> 'year')::integer AS year,
       b ->> 'species' AS species,
       (b ->> 'estimate')::double precision AS estimate,
       (b ->> 'se')::double precision AS se,
       b ->> 'method' AS method,
       (b ->> 'minimum')::boolean AS minimum
FROM current_record, CAST(body AS jsonb) b WHERE kind = 'annual-estimate';
