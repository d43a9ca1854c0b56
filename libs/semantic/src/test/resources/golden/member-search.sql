SELECT *
FROM (
  SELECT DISTINCT "card" AS "reader.card"
  FROM "dim_reader"
  WHERE "reader_tk" <> 0
)
WHERE contains(strip_accents(lower(CAST("reader.card" AS VARCHAR))), strip_accents(lower($1)))
ORDER BY starts_with(strip_accents(lower(CAST("reader.card" AS VARCHAR))), strip_accents(lower($1))) DESC, strip_accents(lower(CAST("reader.card" AS VARCHAR))), "reader.card"
LIMIT 101;

-- With the parameters [r], it gives:
-- [r1]
-- [r2]
-- [r3]
