WITH "latest reader" AS (
  SELECT
    "any version"."reader_tk",
    "latest"."town_tk"
  FROM "dim_reader" AS "any version"
  JOIN (
    SELECT *
    FROM "dim_reader"
    QUALIFY row_number() OVER (PARTITION BY "_member" ORDER BY CASE WHEN "date_from" <= CAST($1 AS DATE) THEN "version" END DESC, "version") = 1
  ) AS "latest" ON "latest"."_member" IS NOT DISTINCT FROM "any version"."_member"
),
"latest town" AS (
  SELECT
    "any version"."town_tk",
    "latest"."name"
  FROM "dim_town" AS "any version"
  JOIN (
    SELECT *
    FROM "dim_town"
    QUALIFY row_number() OVER (PARTITION BY "_member" ORDER BY CASE WHEN "date_from" <= CAST($1 AS DATE) THEN "version" END DESC, "version") = 1
  ) AS "latest" ON "latest"."_member" IS NOT DISTINCT FROM "any version"."_member"
),
"loan rows" AS (
  SELECT
    "reader.town"."name" AS "reader.town.name",
    "fact_loan"."fines"
  FROM "fact_loan"
  JOIN "latest reader" AS "reader" ON "reader"."reader_tk" = "fact_loan"."reader_tk"
  JOIN "latest town" AS "reader.town" ON "reader.town"."town_tk" = "reader"."town_tk"
  WHERE "fact_loan"."_time" <= CAST($1 AS DATE)
),
"loan measures" AS (
  SELECT
    "reader.town.name",
    sum("fines") AS "fines"
  FROM "loan rows"
  GROUP BY "reader.town.name"
),
"answer" AS (
  SELECT
    "loan measures"."reader.town.name",
    "loan measures"."fines"
  FROM "loan measures"
)
SELECT
  "reader.town.name",
  "fines"
FROM "answer"
ORDER BY "reader.town.name"
LIMIT 101;

-- With the parameters [2024-03-01], it gives:
-- [Ayr, 20.00]
-- [Bude, 13.00]
