WITH "loan rows" AS (
  SELECT
    "fact_loan"."book",
    "date"."year_month" AS "date.year_month",
    "fact_loan"."fines",
    "fact_loan"."usual_fine"
  FROM "fact_loan"
  JOIN "dim_date" AS "date" ON "date"."date_tk" = "fact_loan"."date_tk"
),
"loan measures" AS (
  SELECT
    "book",
    "date.year_month",
    sum("fines") AS "fines",
    CAST(quantile_disc("usual_fine", 0.5) * 0.5::DECIMAL(19,1) - quantile_disc(-"usual_fine", 0.5) * 0.5::DECIMAL(19,1) AS DECIMAL(38,3)) AS "usual_fine"
  FROM "loan rows"
  GROUP BY "book", "date.year_month"
),
"series" AS (
  SELECT DISTINCT "book"
  FROM "loan measures"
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
"cells from the first period" AS (
  SELECT
    "series"."book",
    "periods of loan on date"."date.year_month"
  FROM "series"
  CROSS JOIN "periods of loan on date"
  LEFT JOIN "loan measures" ON "loan measures"."book" IS NOT DISTINCT FROM "series"."book"
    AND "loan measures"."date.year_month" IS NOT DISTINCT FROM "periods of loan on date"."date.year_month"
  QUALIFY count("loan measures"."date.year_month") OVER (PARTITION BY "series"."book" ORDER BY "periods of loan on date"."date.year_month") > 0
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
  FROM "cells from the first period"
),
"running fines" AS (
  SELECT
    "book",
    "date.year_month",
    sum("fines") OVER (PARTITION BY "book" ORDER BY "date.year_month") AS "fines"
  FROM (
    SELECT
      "book",
      "date.year_month",
      "fines"
    FROM "loan measures"
    UNION ALL BY NAME
    SELECT
      "book",
      "date.year_month"
    FROM "cells"
  )
  QUALIFY row_number() OVER (PARTITION BY "book", "date.year_month") = 1
),
"loan rows 2" AS (
  SELECT
    "fact_loan"."book",
    "date"."year_month" AS "date.year_month",
    "fact_loan"."usual_fine"
  FROM "fact_loan"
  JOIN "dim_date" AS "date" ON "date"."date_tk" = "fact_loan"."date_tk"
),
"running usual_fine" AS (
  SELECT
    "book",
    "date.year_month",
    CAST(quantile_disc("usual_fine", 0.5) OVER (PARTITION BY "book" ORDER BY "date.year_month") * 0.5::DECIMAL(19,1) - quantile_disc(-"usual_fine", 0.5) OVER (PARTITION BY "book" ORDER BY "date.year_month") * 0.5::DECIMAL(19,1) AS DECIMAL(38,3)) AS "usual_fine"
  FROM (
    SELECT
      "book",
      "date.year_month",
      "usual_fine"
    FROM "loan rows 2"
    UNION ALL BY NAME
    SELECT
      "book",
      "date.year_month"
    FROM "cells"
  )
  QUALIFY row_number() OVER (PARTITION BY "book", "date.year_month") = 1
),
"answer" AS (
  SELECT
    "cells"."book",
    "cells"."date.year_month",
    "running fines"."fines" AS "so_far",
    "running usual_fine"."usual_fine" AS "usual_so_far"
  FROM "cells"
  LEFT JOIN "running fines" ON "running fines"."book" IS NOT DISTINCT FROM "cells"."book"
    AND "running fines"."date.year_month" IS NOT DISTINCT FROM "cells"."date.year_month"
  LEFT JOIN "running usual_fine" ON "running usual_fine"."book" IS NOT DISTINCT FROM "cells"."book"
    AND "running usual_fine"."date.year_month" IS NOT DISTINCT FROM "cells"."date.year_month"
)
SELECT
  "book",
  "date.year_month",
  "so_far",
  "usual_so_far"
FROM "answer"
ORDER BY "book", "date.year_month"
LIMIT 101;

-- With the parameters [], it gives:
-- [Emma, 2024-01, 1.00, 1.000]
-- [Emma, 2024-02, 9.00, 4.500]
-- [Emma, 2024-03, 9.00, 4.500]
-- [Emma, 2024-04, 9.00, 4.500]
-- [Kim, 2024-01, 20.00, 20.000]
-- [Kim, 2024-02, 24.00, 12.000]
-- [Kim, 2024-03, 24.00, 12.000]
-- [Kim, 2024-04, 40.00, 16.000]
