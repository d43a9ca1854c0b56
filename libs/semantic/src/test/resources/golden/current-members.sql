WITH "members" AS (
  SELECT DISTINCT
    "reader"."card" AS "reader.card",
    "reader.town"."name" AS "reader.town.name"
  FROM "dim_reader" AS "reader"
  JOIN "dim_town" AS "reader.town" ON "reader.town"."town_tk" = "reader"."town_tk"
  WHERE "reader"."is_current"
    AND "reader"."reader_tk" <> 0
),
"answer" AS (
  SELECT
    "members"."reader.card",
    "members"."reader.town.name"
  FROM "members"
)
SELECT
  "reader.card",
  "reader.town.name"
FROM "answer"
ORDER BY "reader.card", "reader.town.name"
LIMIT 101;

-- With the parameters [], it gives:
-- [r1, Bude]
-- [r2, Ayr]
-- [r3, Bude]
