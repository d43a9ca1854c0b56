WITH "debt rows" AS (
  SELECT
    "date"."year" AS "date.year",
    "fact_debt"."owed"
  FROM "fact_debt"
  JOIN "dim_reader" AS "reader" ON "reader"."reader_tk" = "fact_debt"."reader_tk"
  JOIN "dim_town" AS "reader.town" ON "reader.town"."town_tk" = "reader"."town_tk"
  JOIN "dim_date" AS "date" ON "date"."date_tk" = "fact_debt"."date_tk"
  QUALIFY "fact_debt"."_time" = max("fact_debt"."_time") OVER (PARTITION BY "fact_debt"."_key_reader", "date"."year")
    AND ("reader.town"."name" = $1) IS NOT TRUE
),
"debt measures" AS (
  SELECT
    "date.year",
    sum("owed") AS "owed"
  FROM "debt rows"
  GROUP BY "date.year"
),
"loan rows" AS (
  SELECT
    "date"."year" AS "date.year",
    1 AS "loans"
  FROM "fact_loan"
  JOIN "dim_reader" AS "reader" ON "reader"."reader_tk" = "fact_loan"."reader_tk"
  JOIN "dim_town" AS "reader.town" ON "reader.town"."town_tk" = "reader"."town_tk"
  JOIN "dim_date" AS "date" ON "date"."date_tk" = "fact_loan"."date_tk"
  WHERE ("reader.town"."name" = $1) IS NOT TRUE
),
"loan measures" AS (
  SELECT
    "date.year",
    count("loans") AS "loans"
  FROM "loan rows"
  GROUP BY "date.year"
),
"cells" AS (
  SELECT DISTINCT "date.year"
  FROM "debt measures"
  UNION BY NAME
  SELECT DISTINCT "date.year"
  FROM "loan measures"
),
"answer" AS (
  SELECT
    "cells"."date.year",
    (CAST("debt measures"."owed" AS DOUBLE) / nullif(coalesce("loan measures"."loans", 0), 0)) AS "owed_per_loan"
  FROM "cells"
  LEFT JOIN "debt measures" ON "debt measures"."date.year" IS NOT DISTINCT FROM "cells"."date.year"
  LEFT JOIN "loan measures" ON "loan measures"."date.year" IS NOT DISTINCT FROM "cells"."date.year"
)
SELECT
  "date.year",
  "owed_per_loan"
FROM "answer"
ORDER BY "date.year"
LIMIT 101;

-- With the parameters [Cromer], it gives:
-- [2024, 5.0]
