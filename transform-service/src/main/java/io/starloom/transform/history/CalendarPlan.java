package io.starloom.transform.history;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.model.sql.Sql.literal;
import static io.starloom.transform.plan.SqlTemplate.sql;

import io.starloom.model.CalendarDimension;
import io.starloom.model.Model;
import io.starloom.model.Role;
import io.starloom.model.Type;
import io.starloom.model.sql.Typed;
import io.starloom.transform.plan.BuildContext;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.RowLookup;
import io.starloom.transform.plan.SqlTemplate;
import io.starloom.transform.plan.StoredTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;

/** A calendar's table: every day of the years in use, or on a finer grain just the times in use. */
public final class CalendarPlan {
    private CalendarPlan() {}

    /** The time's digits, as in 20240301. So a key needs no look-up, and can never come to mean another time. */
    static String surrogateKey(CalendarDimension.Grain grain, String time) {
        String digits = switch (grain) {
            case DAY -> "CAST(year(%1$s) AS BIGINT) * 10000 + month(%1$s) * 100 + day(%1$s)";
            case MINUTE ->
                "(" + surrogateKey(CalendarDimension.Grain.DAY, "%1$s") + ") * 10000 + hour(%1$s) * 100 + minute(%1$s)";
            case SECOND -> "(" + surrogateKey(CalendarDimension.Grain.MINUTE, "%1$s") + ") * 100 + second(%1$s)";
        };
        return digits.formatted(time);
    }

    /** Plans the table. It comes after those of the facts and dimensions that refer to it. */
    public static void plan(BuildContext context, CalendarDimension calendar) {
        boolean days = calendar.grain() == CalendarDimension.Grain.DAY;
        PlanColumn key =
                PlanColumn.of(calendar.surrogateKey(), new Typed(surrogateKey(calendar.grain(), "_at"), Type.INTEGER));
        List<PlanColumn> fields = calendar.grain().fields().stream()
                .map(field -> PlanColumn.of(field.column(), field.at("_at")))
                .toList();
        List<PlanColumn> columns = PlanColumn.concat(List.of(key), ValidityColumns.ALWAYS, fields);
        SqlTemplate moments = sql(days
                        ? """
                SELECT CAST(make_date(_year, 1, 1) + CAST(_day AS INTEGER) AS TIMESTAMP) AS _at
                FROM (SELECT DISTINCT year(_at) AS _year FROM (${used}) used) years
                CROSS JOIN range(366) days (_day)
                WHERE year(make_date(_year, 1, 1) + CAST(_day AS INTEGER)) = _year
                """
                        : "SELECT DISTINCT date_trunc(${grain}, _at) AS _at FROM (${used}) used WHERE _at IS NOT NULL")
                .with("grain", literal(calendar.grain().name().toLowerCase(Locale.ROOT)))
                .with("used", timesInUse(context.model(), calendar));
        String wanted = context.plan()
                .materialize(
                        calendar.table() + ": wanted",
                        sql("""
                SELECT ${columns} FROM (${moments}) moments
                UNION ALL
                ${unknown}
                """)
                                .with("columns", PlanColumn.definitions(columns))
                                .with("moments", moments)
                                .with("unknown", ValidityColumns.unknownRow(columns)));

        StoredTable table = context.table(calendar.table(), columns);
        if (context.fromScratch()) {
            table.replace(sql("SELECT * FROM ${wanted} ORDER BY 1").with("wanted", wanted));
        } else {
            String added = context.plan().view(calendar.table() + ": added", without(wanted, table.stored(), key));
            String removed = context.plan().view(calendar.table() + ": removed", without(table.stored(), wanted, key));
            table.patch(new RowLookup(removed, List.of(key)), added);
        }
    }

    private static SqlTemplate without(String rows, String others, PlanColumn key) {
        return sql("SELECT * FROM ${rows} ANTI JOIN ${others} USING (${key})")
                .with("rows", rows)
                .with("others", others)
                .with("key", key.quoted());
    }

    private static SqlTemplate timesInUse(Model model, CalendarDimension calendar) {
        List<SqlTemplate> uses = new ArrayList<>(List.of(sql("SELECT CAST(NULL AS TIMESTAMP) AS _at")));
        BiConsumer<String, List<Role>> add = (table, roles) -> roles.stream()
                .filter(role -> role.dimension().equals(calendar.name()))
                .forEach(role -> uses.add(sql("SELECT ${key} FROM ${table}")
                        .with("key", SurrogateKeyLookup.key(role))
                        .with("table", identifier(table))));
        model.dimensions().forEach(dimension -> add.accept(dimension.table(), dimension.parents()));
        model.facts().forEach(fact -> add.accept(fact.table(), fact.roles()));
        return SqlTemplate.unionAll(uses);
    }
}
