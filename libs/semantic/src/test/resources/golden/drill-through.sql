WITH "rows that count" AS (
  SELECT
    "date"."year_month" AS "date.year_month",
    "fact_loan"."fact_loan_tk" AS "the row"
  FROM "fact_loan"
  JOIN "dim_date" AS "date" ON "date"."date_tk" = "fact_loan"."date_tk"
),
"rows of the cell" AS (
  SELECT *
  FROM "rows that count"
  WHERE row("date.year_month") <= row($1)
)
SELECT
  "_loads"."name" AS "source_file",
  "fact_loan"."_line" AS "source_line",
  "fact_loan"."_time" AS "fact_time",
  "reader"."card" AS "reader.card",
  "date"."date" AS "date.date",
  "fact_loan"."book",
  "fact_loan"."fines",
  1 AS "loans",
  "fact_loan"."usual_fine"
FROM "fact_loan"
JOIN "dim_reader" AS "reader" ON "reader"."reader_tk" = "fact_loan"."reader_tk"
JOIN "dim_date" AS "date" ON "date"."date_tk" = "fact_loan"."date_tk"
LEFT JOIN "_loads" ON "_loads"."id" = "fact_loan"."_load"
SEMI JOIN "rows of the cell" ON "rows of the cell"."the row" = "fact_loan"."fact_loan_tk"
ORDER BY "fact_loan"."_load", "fact_loan"."_line", "fact_loan"."fact_loan_tk"
LIMIT 101;

-- With the parameters [2024-02], it gives:
-- [loans.csv, 2, 2024-01-05 00:00:00.0, r1, 2024-01-05, Emma, 1.00, 1, 1.00]
-- [loans.csv, 3, 2024-01-06 00:00:00.0, r2, 2024-01-06, Kim, 20.00, 1, 20.00]
-- [loans.csv, 4, 2024-02-10 00:00:00.0, r1, 2024-02-10, Kim, 4.00, 1, 4.00]
-- [loans.csv, 5, 2024-02-11 00:00:00.0, r3, 2024-02-11, Emma, 8.00, 1, 8.00]
