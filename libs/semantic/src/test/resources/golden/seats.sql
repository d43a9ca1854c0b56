WITH "loan rows" AS (
  SELECT
    "reader.town"."name" AS "reader.town.name",
    1 AS "loans"
  FROM "fact_loan"
  JOIN "dim_reader" AS "reader" ON "reader"."reader_tk" = "fact_loan"."reader_tk"
  JOIN "dim_town" AS "reader.town" ON "reader.town"."town_tk" = "reader"."town_tk"
),
"loan measures" AS (
  SELECT
    "reader.town.name",
    count("loans") AS "loans"
  FROM "loan rows"
  GROUP BY "reader.town.name"
),
"loan rows 3" AS (
  SELECT
    "reader"."_member" AS "reader._member",
    "reader"."version" AS "reader.version",
    "reader.town"."name" AS "reader.town.name",
    1 AS "loans"
  FROM "fact_loan"
  JOIN "dim_reader" AS "reader" ON "reader"."reader_tk" = "fact_loan"."reader_tk"
  JOIN "dim_town" AS "reader.town" ON "reader.town"."town_tk" = "reader"."town_tk"
),
"loan measures 3" AS (
  SELECT
    "reader._member",
    "reader.version",
    "reader.town.name",
    count("loans") AS "loans"
  FROM "loan rows 3"
  GROUP BY "reader._member", "reader.version", "reader.town.name"
),
"versions" AS (
  SELECT
    "loan measures 3"."reader._member",
    "loan measures 3"."reader.version",
    "loan measures 3"."reader.town.name",
    coalesce("loan measures 3"."loans", 0) AS "the number"
  FROM "loan measures 3"
),
"members" AS (
  SELECT *
  FROM "versions"
  QUALIFY row_number() OVER (PARTITION BY "reader._member" ORDER BY "reader.version" DESC) = 1
),
"loan rows 2" AS (
  SELECT
    "reader"."_member" AS "reader._member",
    1 AS "loans"
  FROM "fact_loan"
  JOIN "dim_reader" AS "reader" ON "reader"."reader_tk" = "fact_loan"."reader_tk"
),
"loan measures 2" AS (
  SELECT
    "reader._member",
    count("loans") AS "loans"
  FROM "loan rows 2"
  GROUP BY "reader._member"
),
"votes" AS (
  SELECT
    "loan measures 2"."reader._member",
    coalesce("loan measures 2"."loans", 0) AS "the number"
  FROM "loan measures 2"
),
"cells" AS (
  SELECT 'the only row'
),
"seats" AS (
  SELECT 3 AS "the number"
  FROM "cells"
),
"quotients that win" AS (
  SELECT "votes"."reader._member"
  FROM "votes"
  LEFT JOIN "seats" ON TRUE
  CROSS JOIN unnest(generate_series(1, CAST(CASE WHEN "seats"."the number" > 10000 THEN error('Past a limit: dhondt() can give out 10000 seats in a constituency, and one has more.') ELSE floor("seats"."the number") END AS BIGINT))) AS "divisor" ("divisor")
  WHERE "votes"."the number" > 0
  QUALIFY row_number() OVER (ORDER BY "votes"."the number" / "divisor"."divisor" DESC, "votes"."the number", "votes"."reader._member") <= "seats"."the number"
),
"winners" AS (
  SELECT
    "reader._member",
    count(*) AS "the number"
  FROM "quotients that win"
  GROUP BY "reader._member"
),
"allocation" AS (
  SELECT
    "members"."reader.town.name",
    sum(coalesce("winners"."the number", 0)) AS "the number"
  FROM "members"
  LEFT JOIN "winners" ON "winners"."reader._member" IS NOT DISTINCT FROM "members"."reader._member"
  GROUP BY "members"."reader.town.name"
),
"answer" AS (
  SELECT
    "loan measures"."reader.town.name",
    "allocation"."the number" AS "seats"
  FROM "loan measures"
  LEFT JOIN "allocation" ON "allocation"."reader.town.name" IS NOT DISTINCT FROM "loan measures"."reader.town.name"
)
SELECT
  "reader.town.name",
  "seats"
FROM "answer"
ORDER BY "reader.town.name"
LIMIT 101;

-- With the parameters [], it gives:
-- [Ayr, 1]
-- [Bude, 2]
