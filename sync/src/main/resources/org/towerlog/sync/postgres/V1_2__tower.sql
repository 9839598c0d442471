CREATE VIEW sites AS
SELECT site,
       b ->> 'name' AS name,
       b ->> 'zone' AS zone,
       (b #>> '{protocol,periodMinutes}')::integer AS period_minutes,
       (b #>> '{protocol,shifts}')::integer AS shifts,
       (b #>> '{protocol,usableClarity}')::integer AS usable_clarity,
       b ->> 'sister' AS sister
FROM current_record, CAST(body AS jsonb) b WHERE kind = 'site';

-- A row for each species of each count. An hour without fish figures has one row, with no species.
CREATE VIEW counts AS
SELECT c.site,
       (b ->> 'date')::date AS date,
       (b ->> 'hour')::integer AS hour,
       nullif(b ->> 'section', '') AS section,
       f.key AS species,
       (f.value ->> 'up')::integer AS up,
       (f.value ->> 'down')::integer AS down,
       (f.value ->> 'up')::integer - (f.value ->> 'down')::integer AS net,
       (b ->> 'clarity')::integer AS clarity,
       (b ->> 'minutes')::double precision AS minutes,
       b ->> 'observer' AS observer,
       b ->> 'note' AS note,
       b ->> 'missed' AS missed,
       c.in_conflict
FROM current_record c CROSS JOIN CAST(c.body AS jsonb) b
LEFT JOIN jsonb_each(b -> 'fish') f ON true
WHERE c.kind = 'count';

CREATE VIEW conditions AS
SELECT site,
       (b ->> 'date')::date AS date,
       (b ->> 'shift')::integer AS shift,
       (b ->> 'levelCm')::double precision AS level_cm,
       (b ->> 'waterCelsius')::double precision AS water_celsius,
       b ->> 'weather' AS weather
FROM current_record, CAST(body AS jsonb) b WHERE kind = 'conditions';
