-- The rules of a count hold here too, whichever program writes it.
CREATE TRIGGER count_is_in_range BEFORE INSERT ON revision
WHEN NEW.kind = 'count' AND (
  json_extract(NEW.body, '$.hour') NOT BETWEEN 0 AND 23
  OR json_extract(NEW.body, '$.clarity') NOT BETWEEN 1 AND 5
  OR EXISTS (SELECT 1 FROM json_each(NEW.body, '$.fish')
             WHERE json_extract(value, '$.up') < 0 OR json_extract(value, '$.down') < 0))
BEGIN
  SELECT RAISE(ABORT, 'a count is out of range');
END;

CREATE VIEW sites AS
SELECT site,
       json_extract(body, '$.name') AS name,
       json_extract(body, '$.zone') AS zone,
       json_extract(body, '$.protocol.periodMinutes') AS period_minutes,
       json_extract(body, '$.protocol.shifts') AS shifts,
       json_extract(body, '$.protocol.usableClarity') AS usable_clarity,
       json_extract(body, '$.sister') AS sister
FROM current_record WHERE kind = 'site';

-- A row for each species of each count. An hour without fish figures has one row, with no species.
CREATE VIEW counts AS
SELECT c.site,
       c.period AS date,
       json_extract(c.body, '$.hour') AS hour,
       nullif(json_extract(c.body, '$.section'), '') AS section,
       f.key AS species,
       json_extract(f.value, '$.up') AS up,
       json_extract(f.value, '$.down') AS down,
       json_extract(f.value, '$.up') - json_extract(f.value, '$.down') AS net,
       json_extract(c.body, '$.clarity') AS clarity,
       json_extract(c.body, '$.minutes') AS minutes,
       json_extract(c.body, '$.observer') AS observer,
       json_extract(c.body, '$.note') AS note,
       json_extract(c.body, '$.missed') AS missed,
       c.in_conflict
FROM current_record c LEFT JOIN json_each(c.body, '$.fish') f
WHERE c.kind = 'count';

CREATE VIEW conditions AS
SELECT site,
       period AS date,
       json_extract(body, '$.shift') AS shift,
       json_extract(body, '$.levelCm') AS level_cm,
       json_extract(body, '$.waterCelsius') AS water_celsius,
       json_extract(body, '$.weather') AS weather
FROM current_record WHERE kind = 'conditions';
