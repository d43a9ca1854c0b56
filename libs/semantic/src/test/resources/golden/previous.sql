WITH "loan rows" AS (
  SELECT
    "fact_loan"."book",
    "date"."year_month" AS "date.year_month",
    "fact_loan"."fines"
  FROM "fact_loan"
  JOIN "dim_date" AS "date" ON "date"."date_tk" = "fact_loan"."date_tk"
),
"loan measures" AS (
  SELECT
    "book",
    "date.year_month",
    sum("fines") AS "fines"
  FROM "loan rows"
  GROUP BY "book", "date.year_month"
),
"date, a month later" AS (
  SELECT
    "date_tk",
    left(CAST("moment" AS STRING), 7) AS "year_month"
  FROM (
    SELECT
      "date_tk",
      "date" + INTERVAL 1 MONTH AS "moment"
    FROM "dim_date"
  )
  WHERE "moment" IS NOT NULL
),
"loan rows 2" AS (
  SELECT
    "fact_loan"."book",
    "date"."year_month" AS "date.year_month",
    "fact_loan"."fines"
  FROM "fact_loan"
  JOIN "date, a month later" AS "date" ON "date"."date_tk" = "fact_loan"."date_tk"
),
"loan measures 2" AS (
  SELECT
    "book",
    "date.year_month",
    sum("fines") AS "fines"
  FROM "loan rows 2"
  GROUP BY "book", "date.year_month"
),
"range of loan on date" AS (
  SELECT
    min(CAST("date"."date" AS TIMESTAMP)) AS "first",
    max(CAST("date"."date" AS TIMESTAMP)) AS "last"
  FROM "fact_loan"
  JOIN "dim_date" AS "date" ON "date"."date_tk" = "fact_loan"."date_tk"
),
"periods of loan on date" AS (
  SELECT DISTINCT left(CAST("moment" AS STRING), 7) AS "date.year_month"
  FROM (
    SELECT "moment"
    FROM "range of loan on date"
    CROSS JOIN unnest(generate_series(date_trunc('DAY', "range of loan on date"."first"), "range of loan on date"."last", INTERVAL 1 DAY)) AS "moment" ("moment")
  )
),
"cells up to the last period" AS (
  SELECT
    "loan measures 2"."book",
    "loan measures 2"."date.year_month"
  FROM "loan measures 2"
  SEMI JOIN "periods of loan on date" ON "periods of loan on date"."date.year_month" IS NOT DISTINCT FROM "loan measures 2"."date.year_month"
),
"cells" AS (
  SELECT DISTINCT
    "book",
    "date.year_month"
  FROM "loan measures"
  UNION BY NAME
  SELECT DISTINCT
    "book",
    "date.year_month"
  FROM "cells up to the last period"
),
"answer" AS (
  SELECT
    "cells"."book",
    "cells"."date.year_month",
    "loan measures"."fines",
    "loan measures 2"."fines" AS "before"
  FROM "cells"
  LEFT JOIN "loan measures" ON "loan measures"."book" IS NOT DISTINCT FROM "cells"."book"
    AND "loan measures"."date.year_month" IS NOT DISTINCT FROM "cells"."date.year_month"
  LEFT JOIN "loan measures 2" ON "loan measures 2"."book" IS NOT DISTINCT FROM "cells"."book"
    AND "loan measures 2"."date.year_month" IS NOT DISTINCT FROM "cells"."date.year_month"
)
SELECT
  "book",
  "date.year_month",
  "fines",
  "before"
FROM "answer"
ORDER BY "book", "date.year_month"
LIMIT 101;

-- With the parameters [], it gives:
-- [Emma, 2024-01, 1.00, null]
-- [Emma, 2024-02, 8.00, 1.00]
-- [Emma, 2024-03, null, 8.00]
-- [Kim, 2024-01, 20.00, null]
-- [Kim, 2024-02, 4.00, 20.00]
-- [Kim, 2024-03, null, 4.00]
-- [Kim, 2024-04, 16.00, null]
