-- OpenNumbered "source_people: load 3"

-- View "source_people: typed"
SELECT 3 AS _delivery, TIMESTAMP '2030-01-01T00:00:00' AS _seen, CAST(3 AS BIGINT) AS _load, _row + 2 AS _line,
       FALSE AS _total, CAST(NULL AS STRING) AS _problem, CAST("value_at" AS DATE) AS "at", CAST("value_id" AS BIGINT) AS "id", CAST("text_town" AS STRING) AS "town"
FROM "source_people: load 3";

-- View "source_people: validated"
SELECT *,
       CAST("at" AS TIMESTAMP) AS _time,
       CASE WHEN _total THEN 'total'
            WHEN _problem IS NOT NULL THEN 'rejected'
            WHEN NOT coalesce(TRUE, FALSE) THEN 'filtered'
            WHEN (CAST("at" AS TIMESTAMP) IS NULL) THEN 'rejected'
            ELSE 'accepted' END AS _status
FROM "source_people: typed";

-- Ask "source_people: reconciliation"
SELECT _delivery AS delivery,
       count(*) AS seen,
       count(*) FILTER (WHERE _status IN ('filtered', 'total')) AS filtered,
       count(*) FILTER (WHERE _status = 'accepted' AND FALSE) AS duplicates,
       count(*) FILTER (WHERE _status = 'rejected') AS rejected
FROM "source_people: validated" validated 
GROUP BY _delivery
ORDER BY _delivery;

-- Materialize "source_people: rejects"
SELECT _delivery, _load, _line,
       CASE WHEN _problem IS NOT NULL THEN CAST(NULL AS STRING) WHEN (CAST("at" AS TIMESTAMP) IS NULL) THEN 'at' END AS _column,
       CASE WHEN _problem IS NOT NULL THEN CAST(NULL AS STRING) WHEN (CAST("at" AS TIMESTAMP) IS NULL) THEN CAST(NULL AS STRING) END AS _value,
       CASE WHEN _problem IS NOT NULL THEN _problem WHEN (CAST("at" AS TIMESTAMP) IS NULL) THEN 'the event time is empty' END AS _reason
FROM "source_people: validated"
WHERE _status = 'rejected';

-- Write "source_people: listed rejects"
SELECT file, _line AS line, _column AS "column", _value AS value, _reason AS reason
FROM "source_people: rejects"
JOIN (VALUES (-1, ''), (3, 'people.csv')) files (_load, file) USING (_load)
WHERE _delivery IN (3)
ORDER BY _load, _line;

-- Ask "source_people: first rejects"
SELECT *
FROM (SELECT *, row_number() OVER (PARTITION BY _delivery ORDER BY _load, _line) AS _rank FROM "source_people: rejects") ranked
WHERE _rank <= 5
ORDER BY _load, _line;

-- View "source_people: added"
SELECT * FROM "source_people: validated" validated 
WHERE _status = 'accepted' AND _delivery IN (3);

-- OpenNumbered "source_orders: load 4"

-- View "source_orders: typed"
SELECT 4 AS _delivery, TIMESTAMP '2030-01-01T00:00:00' AS _seen, CAST(4 AS BIGINT) AS _load, _row + 2 AS _line,
       FALSE AS _total, CAST(NULL AS STRING) AS _problem, CAST("value_amount" AS BIGINT) AS "amount", CAST("value_at" AS DATE) AS "at", CAST("value_id" AS BIGINT) AS "id", CAST("value_no" AS BIGINT) AS "no"
FROM "source_orders: load 4";

-- View "source_orders: validated"
SELECT *,
       CAST("at" AS TIMESTAMP) AS _time,
       CASE WHEN _total THEN 'total'
            WHEN _problem IS NOT NULL THEN 'rejected'
            WHEN NOT coalesce(TRUE, FALSE) THEN 'filtered'
            WHEN (CAST("at" AS TIMESTAMP) IS NULL) OR ("no" IS NULL) THEN 'rejected'
            ELSE 'accepted' END AS _status
FROM "source_orders: typed";

-- View "source_orders: candidates"
SELECT _delivery, CAST("no" AS BIGINT) AS "_id1", "_time", "_load", "_line"
FROM "source_orders: validated"
WHERE _status IN ('accepted', 'filtered') AND _time IS NOT NULL AND NOT (CAST("no" AS BIGINT) IS NULL);

-- Open "source_orders: winners: stored"

-- Materialize "source_orders: contenders"
SELECT "_id1", "_time", "_load", "_line" FROM "source_orders: candidates"
UNION ALL
SELECT "_id1", "_time", "_load", "_line" FROM "source_orders: winners: stored" winner
SEMI JOIN "source_orders: candidates" candidate ON winner."_id1" IS NOT DISTINCT FROM candidate."_id1";

-- Materialize "source_orders: losers"
WITH repeated AS (SELECT hash("_id1") AS _hash FROM "source_orders: contenders" GROUP BY 1 HAVING count(*) > 1)
SELECT _load, _line, "_id1"
FROM (SELECT _load, _line, "_id1", row_number() OVER (PARTITION BY "_id1" ORDER BY _time DESC, _load DESC, _line DESC) AS _rank
      FROM "source_orders: contenders" contender
      SEMI JOIN repeated ON _hash = hash("_id1")) ranked
WHERE _rank > 1;

-- View "source_orders: won"
SELECT * FROM "source_orders: candidates" candidate ANTI JOIN "source_orders: losers" selected ON selected."_load" = candidate."_load" AND selected."_line" = candidate."_line";

-- Take "source_orders: winners: taken"
SELECT DISTINCT _file FROM (SELECT _file FROM "source_orders: winners: stored" stored SEMI JOIN "source_orders: losers" selected ON selected."_load" = stored."_load" AND selected."_line" = stored."_line") stale;

-- Write "source_orders: winners"
SELECT CAST("_id1" AS BIGINT) AS "_id1", CAST("_time" AS TIMESTAMP) AS "_time", CAST("_load" AS BIGINT) AS "_load", CAST("_line" AS BIGINT) AS "_line"
FROM (SELECT "_id1", "_time", "_load", "_line" FROM "source_orders: winners: taken" stored ANTI JOIN "source_orders: losers" selected ON selected."_load" = stored."_load" AND selected."_line" = stored."_line"
UNION ALL
SELECT "_id1", "_time", "_load", "_line" FROM "source_orders: won") written;

-- Ask "source_orders: reconciliation"
SELECT _delivery AS delivery,
       count(*) AS seen,
       count(*) FILTER (WHERE _status IN ('filtered', 'total')) AS filtered,
       count(*) FILTER (WHERE _status = 'accepted' AND loser._line IS NOT NULL) AS duplicates,
       count(*) FILTER (WHERE _status = 'rejected') AS rejected
FROM "source_orders: validated" validated LEFT JOIN "source_orders: losers" loser USING (_load, _line)
GROUP BY _delivery
ORDER BY _delivery;

-- Materialize "source_orders: rejects"
SELECT _delivery, _load, _line,
       CASE WHEN _problem IS NOT NULL THEN CAST(NULL AS STRING) WHEN (CAST("at" AS TIMESTAMP) IS NULL) THEN 'at' WHEN ("no" IS NULL) THEN 'no' END AS _column,
       CASE WHEN _problem IS NOT NULL THEN CAST(NULL AS STRING) WHEN (CAST("at" AS TIMESTAMP) IS NULL) THEN CAST(NULL AS STRING) WHEN ("no" IS NULL) THEN CAST(NULL AS STRING) END AS _value,
       CASE WHEN _problem IS NOT NULL THEN _problem WHEN (CAST("at" AS TIMESTAMP) IS NULL) THEN 'the event time is empty' WHEN ("no" IS NULL) THEN 'the key is empty' END AS _reason
FROM "source_orders: validated"
WHERE _status = 'rejected';

-- Write "source_orders: listed rejects"
SELECT file, _line AS line, _column AS "column", _value AS value, _reason AS reason
FROM "source_orders: rejects"
JOIN (VALUES (-1, ''), (4, 'orders.csv')) files (_load, file) USING (_load)
WHERE _delivery IN (4)
ORDER BY _load, _line;

-- Ask "source_orders: first rejects"
SELECT *
FROM (SELECT *, row_number() OVER (PARTITION BY _delivery ORDER BY _load, _line) AS _rank FROM "source_orders: rejects") ranked
WHERE _rank <= 5
ORDER BY _load, _line;

-- View "source_orders: added"
SELECT * FROM "source_orders: validated" validated ANTI JOIN "source_orders: losers" selected ON selected."_load" = validated."_load" AND selected."_line" = validated."_line"
WHERE _status = 'accepted' AND _delivery IN (4);

-- View "dim_person: rows"
SELECT CAST(CAST("id" AS STRING) AS STRING) AS "_member", "_time", CAST("id" AS BIGINT) AS "id", CAST("town" AS STRING) AS "town", _load * 1000000000000 + _line AS _position
FROM "source_people: validated"
WHERE _status IN ('accepted');

-- Materialize "dim_person: incoming"
SELECT "_member", "_time", "id", "town", max(_position) AS _position
FROM "dim_person: rows" seen
WHERE _member IS NOT NULL
GROUP BY "_member", "_time", "id", "town";

-- Open "dim_person: observations: stored"

-- Take "dim_person: observations: taken"
SELECT DISTINCT _file FROM (SELECT _file FROM "dim_person: observations: stored" stored WHERE FALSE) stale;

-- Write "dim_person: observations"
SELECT CAST("_member" AS STRING) AS "_member", CAST("_time" AS TIMESTAMP) AS "_time", CAST("id" AS BIGINT) AS "id", CAST("town" AS STRING) AS "town", CAST("_position" AS BIGINT) AS "_position"
FROM (SELECT "_member", "_time", "id", "town", "_position" FROM "dim_person: observations: taken" stored 
UNION ALL
SELECT "_member", "_time", "id", "town", "_position" FROM "dim_person: incoming") written;

-- Open "dim_person: stored"

-- Materialize "dim_person: affected"
SELECT news._member, coalesce(max(version), 1) - 1 AS _settled, max(date_from) AS _from
FROM (SELECT _member, min(_time) AS _first FROM (SELECT _member, _time FROM "dim_person: incoming"
UNION ALL
SELECT _member, TIMESTAMP '0001-01-01 00:00:00' AS _time FROM (SELECT _member FROM "dim_person: incoming" incoming ANTI JOIN "dim_person: stored" stored ON incoming."_member" IS NOT DISTINCT FROM stored."_member" AND incoming."id" IS NOT DISTINCT FROM stored."id") members) reasons WHERE _member IS NOT NULL GROUP BY _member) news
LEFT JOIN "dim_person: stored" stored ON stored._member = news._member AND version > 1 AND date_from < _first
GROUP BY news._member;

-- Materialize "dim_person: observed"
SELECT kept.* FROM "dim_person: observations" kept JOIN "dim_person: affected" USING (_member) WHERE _from IS NULL OR _time >= _from;

-- Ask "dim_person: conflicts"
SELECT _member || ' at ' || CAST(_time AS STRING) || ': ' || concat_ws('; ', CASE WHEN (min("town") <> max("town") OR count("town") NOT IN (0, count(*))) THEN 'town' || ' is "' || CAST(min("town") AS STRING) || '" and '
  || CASE WHEN min("town") = max("town") THEN 'empty' ELSE '"' || CAST(max("town") AS STRING) || '"' END END) AS _example, count(*) OVER () AS _total
FROM (SELECT * FROM "dim_person: observed" shown
 SEMI JOIN (SELECT _member, _time FROM "dim_person: observed" shown GROUP BY _member, _time HAVING count(*) > 1) twice USING (_member, _time)
 SEMI JOIN "dim_person: incoming" USING (_member, _time)) grouped
GROUP BY _member, _time
HAVING (min("town") <> max("town") OR count("town") NOT IN (0, count(*)))
ORDER BY _member, _time
LIMIT 5;

-- Materialize "dim_person: spans"
WITH counted AS (
  SELECT *
  FROM (SELECT *, lead(_time) OVER (PARTITION BY _member ORDER BY _time, _position) AS _next_time
        FROM (SELECT *, FALSE AS _closing FROM "dim_person: observed") timeline) ordered
  WHERE _next_time IS DISTINCT FROM _time),
marked AS (
  SELECT *,
         lag(_closing) OVER member IS DISTINCT FROM _closing OR lag("town") OVER member IS DISTINCT FROM "town" AS _starts,
         max(CASE WHEN NOT _closing THEN _time END) OVER (PARTITION BY _member) = _time AS _latest
  FROM counted
  WINDOW member AS (PARTITION BY _member ORDER BY _time)),
spans AS (
  SELECT *, lead(_time) OVER (PARTITION BY _member ORDER BY _time) AS _end
  FROM marked
  WHERE _starts)
SELECT spans._member, spans._time AS _start, spans._end, latest."id", spans."town"
FROM spans
JOIN marked latest ON latest._member = spans._member AND latest._latest
WHERE NOT spans._closing;

-- Materialize "dim_person: versions"
WITH cuts AS (SELECT _member, _start, _start AS _time FROM "dim_person: spans")
SELECT _member, _time,
       row_number() OVER (PARTITION BY _member ORDER BY _time) AS version,
       coalesce(lead(_time) OVER (PARTITION BY _member, _start ORDER BY _time), _end) AS date_to,
       "id", "town"
FROM cuts
JOIN "dim_person: spans" USING (_member, _start);

-- View "dim_person: linked"
SELECT pointing.*
FROM "dim_person: versions" pointing
;

-- View "dim_person: derived"
SELECT _member, _settled + version AS version, _time AS date_from, date_to, date_to IS NULL AS is_current, FALSE AS _inferred, "id", "town"
FROM "dim_person: linked" JOIN "dim_person: affected" USING (_member)
UNION ALL
SELECT _member, 1, TIMESTAMP '1900-01-01T00:00:00', CAST(NULL AS TIMESTAMP), TRUE, TRUE, min("id"), CAST(NULL AS STRING)
FROM (SELECT _member, "id" FROM "dim_person: stored" WHERE _inferred) referenced
ANTI JOIN "dim_person: versions" USING (_member)
WHERE _member IN (SELECT _member FROM "dim_person: affected")
GROUP BY _member;

-- Materialize "dim_person: before"
SELECT kept.* FROM "dim_person: stored" kept JOIN "dim_person: affected" USING (_member) WHERE version > _settled;

-- Materialize "dim_person: keyed"
SELECT coalesce(_tk, 2 + row_number() OVER (PARTITION BY _tk IS NULL ORDER BY "id", version)) AS "person_tk",
       derived.*
FROM "dim_person: derived" derived
LEFT JOIN (SELECT _member, CASE WHEN version = 1 THEN TIMESTAMP '0001-01-01 00:00:00' ELSE date_from END AS _since, "person_tk" AS _tk FROM "dim_person: stored") known ON known._member = derived._member AND known._since = CASE WHEN version = 1 THEN TIMESTAMP '0001-01-01 00:00:00' ELSE date_from END;

-- Materialize "dim_person: removed"
SELECT "person_tk", "version", "date_from", "date_to", "is_current", "id", "town", "_member", "_inferred" FROM "dim_person: before"
EXCEPT
SELECT "person_tk", "version", "date_from", "date_to", "is_current", "id", "town", "_member", "_inferred" FROM "dim_person: keyed";

-- Materialize "dim_person: added"
SELECT "person_tk", "version", "date_from", "date_to", "is_current", "id", "town", "_member", "_inferred" FROM "dim_person: keyed"
EXCEPT
SELECT "person_tk", "version", "date_from", "date_to", "is_current", "id", "town", "_member", "_inferred" FROM "dim_person: before";

-- Materialize "dim_person: changed"
SELECT _member, min(CASE WHEN version = 1 THEN TIMESTAMP '0001-01-01 00:00:00' ELSE date_from END) AS _since
FROM (SELECT * FROM "dim_person: removed" ANTI JOIN "dim_person: added" USING ("person_tk")
      UNION ALL
      SELECT * FROM "dim_person: added" ANTI JOIN "dim_person: removed" USING ("person_tk")) either
GROUP BY _member;

-- Ask "dim_person: changes"
SELECT count(*) FILTER (WHERE NOT coalesce(was."town" IS NOT DISTINCT FROM now."town" AND was.date_from = now.date_from AND (was.date_to IS NULL OR was.date_to = now.date_to), FALSE)) AS repaired,
       count(*) FILTER (WHERE now."person_tk" IS NOT NULL AND NOT (was."id" IS NOT DISTINCT FROM now."id" AND was."town" IS NOT DISTINCT FROM now."town")) AS changed,
       count(*) FILTER (WHERE was.is_current AND ended._member IS NOT NULL) AS closed
FROM (SELECT "person_tk", "version", "date_from", "date_to", "is_current", "id", "town", "_member", "_inferred" FROM "dim_person: before") was
LEFT JOIN (SELECT "person_tk", "version", "date_from", "date_to", "is_current", "id", "town", "_member", "_inferred" FROM "dim_person: keyed") now ON now."person_tk" = was."person_tk"
LEFT JOIN (SELECT _member FROM "dim_person: keyed" GROUP BY _member HAVING NOT bool_or(is_current)) ended ON ended._member = was._member
WHERE was."person_tk" <> 0;

-- Take "dim_person: taken"
SELECT DISTINCT _file FROM (SELECT _file FROM "dim_person: stored" stored SEMI JOIN "dim_person: removed" selected ON selected."person_tk" = stored."person_tk") stale;

-- Write "dim_person"
SELECT CAST("person_tk" AS BIGINT) AS "person_tk", CAST("version" AS BIGINT) AS "version", CAST("date_from" AS TIMESTAMP) AS "date_from", CAST("date_to" AS TIMESTAMP) AS "date_to", CAST("is_current" AS BOOLEAN) AS "is_current", CAST("id" AS BIGINT) AS "id", CAST("town" AS STRING) AS "town", CAST("_member" AS STRING) AS "_member", CAST("_inferred" AS BOOLEAN) AS "_inferred"
FROM (SELECT "person_tk", "version", "date_from", "date_to", "is_current", "id", "town", "_member", "_inferred" FROM "dim_person: taken" stored ANTI JOIN "dim_person: removed" selected ON selected."person_tk" = stored."person_tk"
UNION ALL
SELECT "person_tk", "version", "date_from", "date_to", "is_current", "id", "town", "_member", "_inferred" FROM "dim_person: added") written;

-- Ask "dim_person: counts"
SELECT count(*) - 1 AS versions, count(*) FILTER (WHERE "person_tk" > 2) AS added, max("person_tk") AS highest
FROM "dim_person";

-- View "fact_sale: incoming"
SELECT CAST("amount" AS BIGINT) AS "revenue", CAST(CAST("id" AS STRING) AS STRING) AS "_key_person", CAST(CAST("at" AS TIMESTAMP) AS TIMESTAMP) AS "_key_date", "_time", "_load", "_line", CAST("no" AS BIGINT) AS "_id1"
FROM "source_orders: added";

-- Open "fact_sale: stored"

-- Materialize "fact_sale: suspects"
SELECT _file, _time, "fact_sale_tk", "_key_person", "_key_date", "person_tk" AS "_was_person_tk", "date_tk" AS "_was_date_tk"
FROM (SELECT stored.*
FROM (SELECT * FROM "fact_sale: stored" WHERE _time >= (SELECT min(_since) FROM (SELECT _since FROM "dim_person: changed") changes)) stored
LEFT JOIN "dim_person: changed" "changed person" ON "changed person"._member = stored."_key_person"
WHERE "changed person"._since <= stored._time) affected ANTI JOIN "source_orders: losers" selected ON selected."_load" = affected."_load" AND selected."_line" = affected."_line";

-- Materialize "fact_sale: suspects, person in force"
WITH timeline AS (
  SELECT _member, CASE WHEN version = 1 THEN TIMESTAMP '0001-01-01 00:00:00' ELSE date_from END AS _time, version AS _version FROM "dim_person"
  UNION ALL
  SELECT DISTINCT "_key_person", _time, NULL FROM "fact_sale: suspects")
SELECT carried._member, carried._time, versions."person_tk" AS _tk
FROM (SELECT *, max(_version) OVER (PARTITION BY _member ORDER BY _time) AS _in_force FROM timeline) carried
JOIN "dim_person" versions ON versions._member = carried._member AND versions.version = _in_force
WHERE _version IS NULL;

-- Materialize "fact_sale: moved"
SELECT _file, "fact_sale_tk", "person_tk", "date_tk"
FROM (SELECT pointing.*, coalesce("role person"._tk, 0) AS "person_tk", coalesce(CAST(year(pointing."_key_date") AS BIGINT) * 10000 + month(pointing."_key_date") * 100 + day(pointing."_key_date"), 0) AS "date_tk"
FROM "fact_sale: suspects" pointing
LEFT JOIN "fact_sale: suspects, person in force" "role person" ON "role person"._member = pointing."_key_person" AND "role person"._time = pointing._time) pointed
WHERE "person_tk" <> "_was_person_tk" OR "date_tk" <> "_was_date_tk";

-- Take "fact_sale: taken"
SELECT DISTINCT _file FROM (SELECT _file FROM "fact_sale: stored" stored SEMI JOIN "source_orders: losers" selected ON selected."_load" = stored."_load" AND selected."_line" = stored."_line"
UNION ALL
SELECT _file FROM "fact_sale: moved") stale;

-- Materialize "fact_sale: new rows, person in force"
WITH timeline AS (
  SELECT _member, CASE WHEN version = 1 THEN TIMESTAMP '0001-01-01 00:00:00' ELSE date_from END AS _time, version AS _version FROM "dim_person"
  UNION ALL
  SELECT DISTINCT "_key_person", _time, NULL FROM "fact_sale: incoming")
SELECT carried._member, carried._time, versions."person_tk" AS _tk
FROM (SELECT *, max(_version) OVER (PARTITION BY _member ORDER BY _time) AS _in_force FROM timeline) carried
JOIN "dim_person" versions ON versions._member = carried._member AND versions.version = _in_force
WHERE _version IS NULL;

-- View "fact_sale: pointed"
SELECT pointing.*, coalesce("role person"._tk, 0) AS "person_tk", coalesce(CAST(year(pointing."_key_date") AS BIGINT) * 10000 + month(pointing."_key_date") * 100 + day(pointing."_key_date"), 0) AS "date_tk"
FROM "fact_sale: incoming" pointing
LEFT JOIN "fact_sale: new rows, person in force" "role person" ON "role person"._member = pointing."_key_person" AND "role person"._time = pointing._time;

-- Materialize "fact_sale: blocks"
SELECT _load AS _block_load, _block, bit_or(_bit) AS _mask,
       CAST(sum(count(*)) OVER (ORDER BY _load, _block) - count(*) AS BIGINT) AS _before
FROM (SELECT _load, _line - _line % 60 AS _block, (CAST(1 AS BIGINT) << CAST(_line % 60 AS INTEGER)) AS _bit FROM "fact_sale: incoming") lines
GROUP BY _load, _block;

-- Ask "fact_sale: changes"
SELECT count(*) AS _kept,
       count(*) FILTER (WHERE NOT (was."revenue" IS NOT DISTINCT FROM now."revenue" AND was."_key_person" IS NOT DISTINCT FROM now."_key_person" AND was."_key_date" IS NOT DISTINCT FROM now."_key_date" AND was."_time" IS NOT DISTINCT FROM now."_time")) AS _changed,
       count(*) FILTER (WHERE was."revenue" IS NOT DISTINCT FROM now."revenue" AND was."_key_person" IS NOT DISTINCT FROM now."_key_person" AND was."_key_date" IS NOT DISTINCT FROM now."_key_date" AND was."_time" IS NOT DISTINCT FROM now."_time" AND NOT (was."person_tk" IS NOT DISTINCT FROM now."person_tk" AND was."date_tk" IS NOT DISTINCT FROM now."date_tk")) AS _moved
FROM (SELECT "revenue", "_key_person", "_key_date", "person_tk", "date_tk", "_time", "_load", "_line", "_id1" FROM "fact_sale: pointed") now
JOIN (SELECT "revenue", "_key_person", "_key_date", "person_tk", "date_tk", "_time", "_load", "_line", "_id1" FROM "fact_sale: taken" JOIN "source_orders: losers" USING (_load, _line)) was ON was."_id1" IS NOT DISTINCT FROM now."_id1";

-- Write "fact_sale"
SELECT CAST("fact_sale_tk" AS BIGINT) AS "fact_sale_tk", CAST("person_tk" AS BIGINT) AS "person_tk", CAST("date_tk" AS BIGINT) AS "date_tk", CAST("revenue" AS BIGINT) AS "revenue", CAST("_key_person" AS STRING) AS "_key_person", CAST("_key_date" AS TIMESTAMP) AS "_key_date", CAST("_time" AS TIMESTAMP) AS "_time", CAST("_load" AS BIGINT) AS "_load", CAST("_line" AS BIGINT) AS "_line"
FROM (SELECT stored."fact_sale_tk", coalesce(moved."person_tk", stored."person_tk") AS "person_tk", coalesce(moved."date_tk", stored."date_tk") AS "date_tk", stored."revenue", stored."_key_person", stored."_key_date", stored."_time", stored."_load", stored."_line"
FROM "fact_sale: taken" stored ANTI JOIN "source_orders: losers" selected ON selected."_load" = stored."_load" AND selected."_line" = stored."_line"
LEFT JOIN "fact_sale: moved" moved USING ("fact_sale_tk")
UNION ALL
SELECT 2 + _number AS "fact_sale_tk", "person_tk", "date_tk", "revenue", "_key_person", "_key_date", "_time", "_load", "_line"
FROM (SELECT unnumbered.*, _before + bit_count(_mask & (2 * (CAST(1 AS BIGINT) << CAST(_line % 60 AS INTEGER)) - 1)) AS _number
FROM "fact_sale: pointed" unnumbered
LEFT JOIN "fact_sale: blocks" blocks ON _block_load = _load AND _block = _line - _line % 60) pointed) written;

-- Ask "fact_sale: counts"
SELECT count(*) AS _rows, count(*) FILTER (WHERE "fact_sale_tk" > 2) AS _written, max("fact_sale_tk") AS _highest,
       (SELECT count(*) FROM "fact_sale: moved") AS _moved,
       count(*) FILTER (WHERE "person_tk" = 0) AS "person_tk",
       count(*) FILTER (WHERE "date_tk" = 0) AS "date_tk"
FROM "fact_sale";

-- Materialize "dim_date: wanted"
SELECT CAST(CAST(year(_at) AS BIGINT) * 10000 + month(_at) * 100 + day(_at) AS BIGINT) AS "date_tk", 1 AS "version", TIMESTAMP '1900-01-01T00:00:00' AS "date_from", CAST(NULL AS TIMESTAMP) AS "date_to", TRUE AS "is_current", CAST(CAST(_at AS DATE) AS DATE) AS "date", CAST(year(_at) AS BIGINT) AS "year", CAST(quarter(_at) AS BIGINT) AS "quarter", CAST(month(_at) AS BIGINT) AS "month", CAST(CASE month(_at) WHEN 1 THEN 'January' WHEN 2 THEN 'February' WHEN 3 THEN 'March' WHEN 4 THEN 'April' WHEN 5 THEN 'May' WHEN 6 THEN 'June' WHEN 7 THEN 'July' WHEN 8 THEN 'August' WHEN 9 THEN 'September' WHEN 10 THEN 'October' WHEN 11 THEN 'November' WHEN 12 THEN 'December' END AS STRING) AS "month_name", CAST(left(CAST(_at AS STRING), 7) AS STRING) AS "year_month", CAST(weekofyear(_at) AS BIGINT) AS "week", CAST(year(CAST(_at AS DATE) + CAST(4 - (CAST(CAST(_at AS DATE) - DATE '0001-01-01' AS BIGINT) % 7 + 1) AS INTEGER)) AS BIGINT) AS "week_year", CAST(day(_at) AS BIGINT) AS "day", CAST(CASE CAST(CAST(_at AS DATE) - DATE '0001-01-01' AS BIGINT) % 7 + 1 WHEN 1 THEN 'Monday' WHEN 2 THEN 'Tuesday' WHEN 3 THEN 'Wednesday' WHEN 4 THEN 'Thursday' WHEN 5 THEN 'Friday' WHEN 6 THEN 'Saturday' WHEN 7 THEN 'Sunday' END AS STRING) AS "weekday" FROM (SELECT CAST(make_date(_year, 1, 1) + CAST(_day AS INTEGER) AS TIMESTAMP) AS _at
FROM (SELECT DISTINCT year(_at) AS _year FROM (SELECT CAST(NULL AS TIMESTAMP) AS _at
UNION ALL
SELECT "_key_date" FROM "fact_sale") used) years
CROSS JOIN range(366) days (_day)
WHERE year(make_date(_year, 1, 1) + CAST(_day AS INTEGER)) = _year) moments
UNION ALL
SELECT 0, 1, TIMESTAMP '1900-01-01T00:00:00', CAST(NULL AS TIMESTAMP), TRUE, CAST(NULL AS DATE), CAST(NULL AS BIGINT), CAST(NULL AS BIGINT), CAST(NULL AS BIGINT), 'UNKNOWN', 'UNKNOWN', CAST(NULL AS BIGINT), CAST(NULL AS BIGINT), CAST(NULL AS BIGINT), 'UNKNOWN';

-- Open "dim_date: stored"

-- View "dim_date: added"
SELECT * FROM "dim_date: wanted" ANTI JOIN "dim_date: stored" USING ("date_tk");

-- View "dim_date: removed"
SELECT * FROM "dim_date: stored" ANTI JOIN "dim_date: wanted" USING ("date_tk");

-- Take "dim_date: taken"
SELECT DISTINCT _file FROM (SELECT _file FROM "dim_date: stored" stored SEMI JOIN "dim_date: removed" selected ON selected."date_tk" = stored."date_tk") stale;

-- Write "dim_date"
SELECT CAST("date_tk" AS BIGINT) AS "date_tk", CAST("version" AS BIGINT) AS "version", CAST("date_from" AS TIMESTAMP) AS "date_from", CAST("date_to" AS TIMESTAMP) AS "date_to", CAST("is_current" AS BOOLEAN) AS "is_current", CAST("date" AS DATE) AS "date", CAST("year" AS BIGINT) AS "year", CAST("quarter" AS BIGINT) AS "quarter", CAST("month" AS BIGINT) AS "month", CAST("month_name" AS STRING) AS "month_name", CAST("year_month" AS STRING) AS "year_month", CAST("week" AS BIGINT) AS "week", CAST("week_year" AS BIGINT) AS "week_year", CAST("day" AS BIGINT) AS "day", CAST("weekday" AS STRING) AS "weekday"
FROM (SELECT "date_tk", "version", "date_from", "date_to", "is_current", "date", "year", "quarter", "month", "month_name", "year_month", "week", "week_year", "day", "weekday" FROM "dim_date: taken" stored ANTI JOIN "dim_date: removed" selected ON selected."date_tk" = stored."date_tk"
UNION ALL
SELECT "date_tk", "version", "date_from", "date_to", "is_current", "date", "year", "quarter", "month", "month_name", "year_month", "week", "week_year", "day", "weekday" FROM "dim_date: added") written;
