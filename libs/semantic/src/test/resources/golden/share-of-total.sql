WITH "loan rows" AS (
  SELECT
    "reader"."card" AS "reader.card",
    "fact_loan"."fines"
  FROM "fact_loan"
  JOIN "dim_reader" AS "reader" ON "reader"."reader_tk" = "fact_loan"."reader_tk"
),
"loan measures" AS (
  SELECT
    "reader.card",
    sum("fines") AS "fines"
  FROM "loan rows"
  GROUP BY "reader.card"
),
"loan rows 2" AS (
  SELECT "fact_loan"."fines"
  FROM "fact_loan"
),
"loan measures 2" AS (
  SELECT sum("fines") AS "fines"
  FROM "loan rows 2"
),
"answer" AS (
  SELECT
    "loan measures"."reader.card",
    (CAST((CAST(100 AS DECIMAL(38,0)) * "loan measures"."fines") AS DOUBLE) / nullif("loan measures 2"."fines", 0)) AS "share"
  FROM "loan measures"
  LEFT JOIN "loan measures 2" ON TRUE
)
SELECT
  "reader.card",
  "share"
FROM "answer"
ORDER BY "reader.card"
LIMIT 101;

-- With the parameters [], it gives:
-- [r1, 10.204081632653061]
-- [r2, 73.46938775510205]
-- [r3, 16.3265306122449]
