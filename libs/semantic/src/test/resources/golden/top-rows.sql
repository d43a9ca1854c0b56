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
"answer" AS (
  SELECT
    "loan measures"."book",
    "loan measures"."date.year_month",
    "loan measures"."fines"
  FROM "loan measures"
),
"cells" AS (
  SELECT DISTINCT "book"
  FROM "answer"
),
"loan rows 2" AS (
  SELECT
    "fact_loan"."book",
    "fact_loan"."fines"
  FROM "fact_loan"
),
"loan measures 2" AS (
  SELECT
    "book",
    sum("fines") AS "fines"
  FROM "loan rows 2"
  GROUP BY "book"
),
"totals to rank" AS (
  SELECT
    "cells"."book",
    "loan measures 2"."fines"
  FROM "cells"
  LEFT JOIN "loan measures 2" ON "loan measures 2"."book" IS NOT DISTINCT FROM "cells"."book"
),
"top" AS (
  SELECT
    "book",
    rank() OVER (ORDER BY "fines" DESC) AS "the rank"
  FROM "totals to rank"
  QUALIFY rank() OVER (ORDER BY "fines" DESC) <= 1
)
SELECT
  "answer"."book",
  "answer"."date.year_month",
  "answer"."fines"
FROM "answer"
JOIN "top" ON "top"."book" IS NOT DISTINCT FROM "answer"."book"
ORDER BY "top"."the rank", "answer"."book", "answer"."date.year_month"
LIMIT 101;

-- With the parameters [], it gives:
-- [Kim, 2024-01, 20.00]
-- [Kim, 2024-02, 4.00]
-- [Kim, 2024-04, 16.00]
