WITH "loan rows" AS (
  SELECT
    "date"."month_name" AS "date.month_name",
    "fact_loan"."usual_fine",
    1 AS "loans"
  FROM "fact_loan"
  JOIN "dim_reader" AS "reader" ON "reader"."reader_tk" = "fact_loan"."reader_tk"
  JOIN "dim_date" AS "date" ON "date"."date_tk" = "fact_loan"."date_tk"
  WHERE ("fact_loan"."book" IN ($1, $2)) IS NOT TRUE
    AND contains(lower("reader"."card"), lower($3))
    AND list_position(['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September', 'October', 'November', 'December'], "date"."month_name") BETWEEN list_position(['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September', 'October', 'November', 'December'], $4) AND list_position(['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September', 'October', 'November', 'December'], $5)
),
"loan measures" AS (
  SELECT
    "date.month_name",
    CAST(quantile_disc("usual_fine", 0.5) * 0.5::DECIMAL(19,1) - quantile_disc(-"usual_fine", 0.5) * 0.5::DECIMAL(19,1) AS DECIMAL(38,3)) AS "usual_fine",
    count("loans") AS "loans"
  FROM "loan rows"
  GROUP BY "date.month_name"
),
"answer" AS (
  SELECT
    "loan measures"."date.month_name",
    "loan measures"."usual_fine",
    coalesce("loan measures"."loans", 0) AS "loans"
  FROM "loan measures"
)
SELECT
  "date.month_name",
  "usual_fine"
FROM "answer"
WHERE "loans" > CAST($6 AS BIGINT)
ORDER BY "usual_fine" DESC, list_position(['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September', 'October', 'November', 'December'], "date.month_name"), "date.month_name"
LIMIT 6;

-- With the parameters [Ulysses, O'Hara, R, January, March, 0], it gives:
-- [January, 10.500]
-- [February, 6.000]
