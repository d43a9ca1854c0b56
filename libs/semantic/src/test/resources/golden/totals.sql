WITH "loan rows" AS (
  SELECT
    "reader.town"."name" AS "reader.town.name",
    "date"."year" AS "date.year",
    "fact_loan"."fines",
    1 AS "loans"
  FROM "fact_loan"
  JOIN "dim_reader" AS "reader" ON "reader"."reader_tk" = "fact_loan"."reader_tk"
  JOIN "dim_town" AS "reader.town" ON "reader.town"."town_tk" = "reader"."town_tk"
  JOIN "dim_date" AS "date" ON "date"."date_tk" = "fact_loan"."date_tk"
),
"loan measures" AS (
  SELECT
    "reader.town.name",
    "date.year",
    sum("fines") AS "fines",
    count("loans") AS "loans"
  FROM "loan rows"
  GROUP BY "reader.town.name", "date.year"
),
"answer" AS (
  SELECT
    "loan measures"."reader.town.name",
    "loan measures"."date.year",
    "loan measures"."fines",
    coalesce("loan measures"."loans", 0) AS "loans"
  FROM "loan measures"
)
SELECT
  "reader.town.name",
  "date.year",
  "fines",
  "loans"
FROM "answer"
ORDER BY "reader.town.name", "date.year"
LIMIT 101;

-- Totals over date.year
WITH "loan rows" AS (
  SELECT
    "reader.town"."name" AS "reader.town.name",
    "fact_loan"."fines",
    1 AS "loans"
  FROM "fact_loan"
  JOIN "dim_reader" AS "reader" ON "reader"."reader_tk" = "fact_loan"."reader_tk"
  JOIN "dim_town" AS "reader.town" ON "reader.town"."town_tk" = "reader"."town_tk"
),
"loan measures" AS (
  SELECT
    "reader.town.name",
    sum("fines") AS "fines",
    count("loans") AS "loans"
  FROM "loan rows"
  GROUP BY "reader.town.name"
),
"answer" AS (
  SELECT
    "loan measures"."reader.town.name",
    "loan measures"."fines",
    coalesce("loan measures"."loans", 0) AS "loans"
  FROM "loan measures"
)
SELECT
  "reader.town.name",
  NULL AS "date.year",
  "fines",
  "loans"
FROM "answer"
ORDER BY "reader.town.name"
LIMIT 101;

-- Totals over reader.town.name
WITH "loan rows" AS (
  SELECT
    "date"."year" AS "date.year",
    "fact_loan"."fines",
    1 AS "loans"
  FROM "fact_loan"
  JOIN "dim_date" AS "date" ON "date"."date_tk" = "fact_loan"."date_tk"
),
"loan measures" AS (
  SELECT
    "date.year",
    sum("fines") AS "fines",
    count("loans") AS "loans"
  FROM "loan rows"
  GROUP BY "date.year"
),
"answer" AS (
  SELECT
    "loan measures"."date.year",
    "loan measures"."fines",
    coalesce("loan measures"."loans", 0) AS "loans"
  FROM "loan measures"
)
SELECT
  NULL AS "reader.town.name",
  "date.year",
  "fines",
  "loans"
FROM "answer"
ORDER BY "date.year"
LIMIT 101;

-- Totals over reader.town.name, date.year
WITH "loan rows" AS (
  SELECT
    "fact_loan"."fines",
    1 AS "loans"
  FROM "fact_loan"
),
"loan measures" AS (
  SELECT
    sum("fines") AS "fines",
    count("loans") AS "loans"
  FROM "loan rows"
),
"answer" AS (
  SELECT
    "loan measures"."fines",
    coalesce("loan measures"."loans", 0) AS "loans"
  FROM "loan measures"
)
SELECT
  NULL AS "reader.town.name",
  NULL AS "date.year",
  "fines",
  "loans"
FROM "answer"
LIMIT 101;

-- With the parameters [], it gives:
-- [Ayr, 2024, 37.00, 3]
-- [Bude, 2024, 12.00, 2]
-- [Ayr, null, 37.00, 3]
-- [Bude, null, 12.00, 2]
-- [null, 2024, 49.00, 5]
-- [null, null, 49.00, 5]
