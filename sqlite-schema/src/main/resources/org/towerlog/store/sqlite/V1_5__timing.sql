-- A row for each day of imported history. No model learns from a day whose source is 'interpolated'.
CREATE VIEW daily_history AS
SELECT h.site,
       json_extract(h.body, '$.year') AS year,
       json_extract(h.body, '$.species') AS species,
       d.key AS date,
       json_extract(d.value, '$.fish') AS fish,
       lower(json_extract(d.value, '$.source')) AS source
FROM current_record h, json_each(h.body, '$.days') d
WHERE h.kind = 'daily-history';
