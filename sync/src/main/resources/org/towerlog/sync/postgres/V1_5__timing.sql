-- A row for each day of imported history. No model learns from a day whose source is 'interpolated'.
CREATE VIEW daily_history AS
SELECT h.site,
       (b ->> 'year')::integer AS year,
       b ->> 'species' AS species,
       d.key::date AS date,
       (d.value ->> 'fish')::double precision AS fish,
       lower(d.value ->> 'source') AS source
FROM current_record h CROSS JOIN CAST(h.body AS jsonb) b CROSS JOIN jsonb_each(b -> 'days') d
WHERE h.kind = 'daily-history';
