SELECT
  "reader"."version",
  "reader"."date_from",
  "reader"."date_to",
  "reader"."is_current",
  "reader"."card" AS "reader.card",
  "reader.town"."name" AS "reader.town.name"
FROM "dim_reader" AS "reader"
JOIN "dim_town" AS "reader.town" ON "reader.town"."town_tk" = "reader"."town_tk"
WHERE "reader"."card" = $1
  AND "reader"."reader_tk" <> 0
ORDER BY "reader"."version"
LIMIT 101;

-- With the parameters [r2], it gives:
-- [1, 2024-01-01 00:00:00.0, null, true, r2, Ayr]
