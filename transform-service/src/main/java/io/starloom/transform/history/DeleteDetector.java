package io.starloom.transform.history;

import static io.starloom.transform.plan.SqlTemplate.sql;

import io.starloom.model.sql.Sql;
import io.starloom.rpc.release.Delivery;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.SqlTemplate;
import io.starloom.transform.source.DeliveryScope;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For {@code on_delete: close}: adds to a member's observations the moments at which it went missing. */
final class DeleteDetector {
    /** Of two events at one time, the one that counts comes last in this order. */
    static final String ORDER = "_closed NULLS FIRST, _closing DESC, _said, _seen, _position";

    private DeleteDetector() {}

    /**
     * The observations and the closures, which have {@code _closing}.
     *
     * <p>A member closes at the asOf of the first export that lacks it, yet always after its last observation. If it
     * then returns with an event time from before the closure, that row counts from its return.
     */
    static SqlTemplate timeline(DimensionLayout layout, String observations, DeliveryScope deliveryScope) {
        List<Delivery> exports = deliveryScope.inTimeOrder();
        Stream<String> numbered = IntStream.range(0, exports.size())
                .mapToObj(i -> "(" + exports.get(i).getId() + ", "
                        + Sql.literal(LocalDateTime.parse(exports.get(i).getAsOf())) + ", " + i + ")");
        return sql("""
                WITH exports (_delivery, _as_of, _export) AS (VALUES ${exports}),
                observed AS (SELECT * FROM ${observations} JOIN exports USING (_delivery)),
                present AS (
                  SELECT _member, _export,
                         lead(_export) OVER member AS _next,
                         max(max(CASE WHEN _shown THEN _time END)) OVER member AS _last
                  FROM observed
                  GROUP BY _member, _export
                  WINDOW member AS (PARTITION BY _member ORDER BY _export)),
                events AS (
                  SELECT _member, _export, FALSE AS _closing, _time AS _said, _seen, _position, ${values}
                  FROM observed
                  WHERE _shown
                  UNION ALL
                  SELECT _member, exports._export, TRUE, greatest(_as_of, _last + INTERVAL 1 MICROSECOND), _as_of, 0, ${nothing}
                  FROM present
                  JOIN exports ON exports._export = present._export + 1
                  WHERE _next IS DISTINCT FROM exports._export AND _last IS NOT NULL),
                spells AS (
                  SELECT *, max(CASE WHEN _closing THEN _said END) OVER (PARTITION BY _member ORDER BY _export) AS _closed
                  FROM events),
                returns AS (
                  SELECT *,
                         min(CASE WHEN _closing THEN NULL WHEN _said >= _closed THEN least(_said, _seen) ELSE _seen END)
                           OVER (PARTITION BY _member, _closed) AS _back
                  FROM spells)
                SELECT *, CASE WHEN _said < _closed THEN greatest(_back, _closed) ELSE _said END AS _time
                FROM returns
                """)
                .with("exports", Stream.concat(Stream.of("(-1, CAST(NULL AS TIMESTAMP), -2)"), numbered))
                .with("observations", observations)
                .with("values", PlanColumn.names(layout.values()))
                .with("nothing", layout.values().stream().map(PlanColumn::empty));
    }
}
