CREATE VIEW harvests AS
SELECT site,
       b ->> 'species' AS species,
       b ->> 'fishery' AS fishery,
       (b ->> 'year')::integer AS year,
       (b ->> 'fish')::double precision AS fish,
       (b ->> 'sampled')::boolean::integer AS sampled
FROM current_record, CAST(body AS jsonb) b WHERE kind = 'harvest';

-- A harvest that was not aged has no row here.
CREATE VIEW harvests_at_age AS
SELECT site,
       b ->> 'species' AS species,
       b ->> 'fishery' AS fishery,
       (b ->> 'year')::integer AS year,
       a.key::integer AS age,
       a.value::double precision AS fish
FROM current_record, CAST(body AS jsonb) b, jsonb_each_text(b -> 'byAge') a
WHERE kind = 'harvest';

CREATE VIEW sonar_pairs AS
SELECT site,
       b ->> 'species' AS species,
       (b ->> 'year')::integer AS year,
       (b ->> 'mainstemCount')::double precision AS mainstem_count,
       (b ->> 'stockCount')::double precision AS stock_count,
       (b ->> 'inriverHarvest')::double precision AS inriver_harvest,
       (b ->> 'harvestBetween')::double precision AS harvest_between
FROM current_record, CAST(body AS jsonb) b WHERE kind = 'sonar-pair';

CREATE VIEW escapement_ages AS
SELECT site,
       b ->> 'species' AS species,
       (b ->> 'year')::integer AS year,
       a.key::integer AS age,
       a.value::double precision AS share
FROM current_record, CAST(body AS jsonb) b, jsonb_each_text(b -> 'shares') a
WHERE kind = 'escapement-ages';
