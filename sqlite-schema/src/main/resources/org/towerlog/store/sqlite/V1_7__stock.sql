CREATE VIEW harvests AS
SELECT site,
       json_extract(body, '$.species') AS species,
       json_extract(body, '$.fishery') AS fishery,
       json_extract(body, '$.year') AS year,
       json_extract(body, '$.fish') AS fish,
       json_extract(body, '$.sampled') AS sampled
FROM current_record WHERE kind = 'harvest';

-- A harvest that was not aged has no row here.
CREATE VIEW harvests_at_age AS
SELECT h.site,
       json_extract(h.body, '$.species') AS species,
       json_extract(h.body, '$.fishery') AS fishery,
       json_extract(h.body, '$.year') AS year,
       CAST(a.key AS INTEGER) AS age,
       a.value AS fish
FROM current_record h, json_each(h.body, '$.byAge') a
WHERE h.kind = 'harvest';

CREATE VIEW sonar_pairs AS
SELECT site,
       json_extract(body, '$.species') AS species,
       json_extract(body, '$.year') AS year,
       json_extract(body, '$.mainstemCount') AS mainstem_count,
       json_extract(body, '$.stockCount') AS stock_count,
       json_extract(body, '$.inriverHarvest') AS inriver_harvest,
       json_extract(body, '$.harvestBetween') AS harvest_between
FROM current_record WHERE kind = 'sonar-pair';

CREATE VIEW escapement_ages AS
SELECT e.site,
       json_extract(e.body, '$.species') AS species,
       json_extract(e.body, '$.year') AS year,
       CAST(a.key AS INTEGER) AS age,
       a.value AS share
FROM current_record e, json_each(e.body, '$.shares') a
WHERE e.kind = 'escapement-ages';
