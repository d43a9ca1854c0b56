WITH "loan rows" AS (
  SELECT
    "date"."year" AS "date.year",
    "fact_loan"."book",
    "fact_loan"."fines"
  FROM "fact_loan"
  JOIN "dim_date" AS "date" ON "date"."date_tk" = "fact_loan"."date_tk"
),
"loan measures" AS (
  SELECT
    "date.year",
    "book",
    sum("fines") AS "fines"
  FROM "loan rows"
  GROUP BY "date.year", "book"
),
"answer" AS (
  SELECT
    "loan measures"."date.year",
    "loan measures"."book",
    "loan measures"."fines"
  FROM "loan measures"
)
SELECT
  "date.year",
  "book",
  "fines"
FROM "answer"
QUALIFY rank() OVER (PARTITION BY "date.year" ORDER BY "fines" DESC) <= 1
ORDER BY "date.year", "fines" DESC, "book"
LIMIT 101;

-- With the parameters [], it gives:
-- [2024, Kim, 40.00]
