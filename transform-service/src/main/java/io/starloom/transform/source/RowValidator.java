package io.starloom.transform.source;

import static io.starloom.transform.plan.SqlTemplate.sql;
import static java.util.stream.Collectors.joining;

import io.starloom.model.Fact;
import io.starloom.model.Model;
import io.starloom.model.Source;
import io.starloom.model.expression.Expression;
import io.starloom.model.sql.Coercion;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.SqlTemplate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Takes typed rows through derive, where and checks, and gives each a {@code _time} and a {@code _status}. */
final class RowValidator {
    private final SourceColumns columns;
    private final List<RejectRule> beforeFilter = new ArrayList<>();
    private final List<RejectRule> afterFilter = new ArrayList<>();

    RowValidator(Model model, SourceColumns columns, TypedRows rows) {
        this.columns = columns;
        Source source = columns.source();
        beforeFilter.addAll(rows.rejectRules());
        beforeFilter.addAll(columns.rulesBeforeFilter());
        afterFilter.addAll(columns.rulesAfterFilter());
        source.checks().forEach(check -> afterFilter.add(RejectRule.check(check, columns)));
        source.eventTime()
                .ifPresent(time -> afterFilter.add(
                        RejectRule.empty("the event time", List.of(time), List.of(columns.timestamp(time)))));
        requireFilled("the key", source.key());
        for (Fact fact : model.facts()) {
            if (fact.source().equals(source.name())) {
                requireFilled("the grain of the fact \"" + fact.name() + "\"", fact.grain());
            }
        }
    }

    private void requireFilled(String what, List<Expression> parts) {
        if (!parts.isEmpty()) {
            afterFilter.add(RejectRule.empty(what, parts, columns.compile(parts)));
        }
    }

    /** The status is {@code total} for a closing total row, {@code rejected}, {@code filtered} or {@code accepted}. */
    SqlTemplate validate(String typed) {
        SqlTemplate derived = sql("${typed}").with("typed", typed);
        for (PlanColumn column : columns.derived()) {
            derived = sql("(SELECT *, ${column}\nFROM ${rows}) derived")
                    .with("column", PlanColumn.definitions(List.of(column)))
                    .with("rows", derived);
        }
        Source source = columns.source();
        return sql("""
                SELECT *,
                       ${time} AS _time,
                       CASE WHEN _total THEN 'total'
                            WHEN ${unreadable} THEN 'rejected'
                            WHEN NOT coalesce(${filter}, FALSE) THEN 'filtered'
                            WHEN ${invalid} THEN 'rejected'
                            ELSE 'accepted' END AS _status
                FROM ${derived}
                """)
                .with(
                        "time",
                        source.eventTime()
                                .map(time -> columns.timestamp(time).sql())
                                .orElse("_seen"))
                .with("unreadable", any(beforeFilter))
                .with(
                        "filter",
                        source.where()
                                .map(where -> Coercion.condition(columns.compile(where), "where")
                                        .sql())
                                .orElse("TRUE"))
                .with("invalid", any(afterFilter))
                .with("derived", derived);
    }

    /** Each rejected row, with the first rule that it breaks. */
    SqlTemplate rejects(String validated) {
        return sql("""
                SELECT _delivery, _load, _line,
                       ${column} AS _column,
                       ${value} AS _value,
                       ${reason} AS _reason
                FROM ${validated}
                WHERE _status = 'rejected'
                """)
                .with("column", ofFirstBrokenRule(RejectRule::column))
                .with("value", ofFirstBrokenRule(RejectRule::value))
                .with("reason", ofFirstBrokenRule(RejectRule::reason))
                .with("validated", validated);
    }

    private String ofFirstBrokenRule(Function<RejectRule, String> part) {
        return Stream.concat(beforeFilter.stream(), afterFilter.stream())
                .map(rule -> " WHEN " + rule.applies() + " THEN " + part.apply(rule))
                .collect(joining("", "CASE", " END"));
    }

    private static String any(List<RejectRule> rejectRules) {
        return rejectRules.stream()
                .map(RejectRule::applies)
                .distinct()
                .reduce((one, other) -> one + " OR " + other)
                .orElse("FALSE");
    }
}
