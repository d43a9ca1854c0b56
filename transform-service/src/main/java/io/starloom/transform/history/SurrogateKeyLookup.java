package io.starloom.transform.history;

import static io.starloom.model.sql.Sql.identifier;
import static io.starloom.transform.plan.SqlTemplate.sql;
import static java.util.stream.Collectors.joining;

import io.starloom.model.BookkeepingColumns;
import io.starloom.model.CalendarDimension;
import io.starloom.model.Role;
import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.transform.plan.BuildContext;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.ResultRow;
import io.starloom.transform.plan.SqlTemplate;
import io.starloom.transform.source.SourceColumns;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Points the rows of a fact, or the versions of a child dimension, at the member's version that held at their time. */
public final class SurrogateKeyLookup {
    private static final int KEYS_NAMED = 10;

    private final BuildContext context;
    private final String table;
    private final List<Role> roles;
    private final Map<String, BuiltDimension> members;

    /** {@code members} has, by name, each dimension with a source that the roles play. */
    public SurrogateKeyLookup(
            BuildContext context, String table, List<Role> roles, Map<String, BuiltDimension> members) {
        this.context = context;
        this.table = table;
        this.roles = roles;
        this.members = members;
    }

    public static String key(Role role) {
        return identifier(BookkeepingColumns.keyOf(role));
    }

    /** The columns with each role's surrogate key. */
    public List<PlanColumn> columns() {
        return roles.stream()
                .map(role -> PlanColumn.of(role.column(), Type.INTEGER))
                .toList();
    }

    /** The columns with each role's natural key, which stay with a row so that it can be pointed anew. */
    public List<PlanColumn> keys(SourceColumns source) {
        return roles.stream()
                .map(role -> PlanColumn.of(
                        BookkeepingColumns.keyOf(role),
                        membersOf(role).isPresent()
                                ? MemberKey.of(source.compile(role.key()))
                                : source.timestamp(role.key().get(0))))
                .toList();
    }

    /** Empty for a calendar. */
    Optional<BuiltDimension> membersOf(Role role) {
        return Optional.ofNullable(members.get(role.dimension()));
    }

    /**
     * The stored rows that this build's changes to members may point elsewhere. Empty if there can be none.
     *
     * @param timed whether only rows from the time of a change on can be affected
     */
    public Optional<SqlTemplate> affected(Supplier<String> stored, boolean timed) {
        List<String> joins = new ArrayList<>();
        List<String> hits = new ArrayList<>();
        List<SqlTemplate> changes = new ArrayList<>();
        for (Role role : roles) {
            membersOf(role).flatMap(BuiltDimension::changed).ifPresent(changed -> {
                String alias = identifier("changed " + role.name());
                joins.add("LEFT JOIN " + changed + " " + alias + " ON " + alias + "._member = stored." + key(role));
                hits.add(alias + (timed ? "._since <= stored._time" : "._member IS NOT NULL"));
                changes.add(sql("SELECT _since FROM ${changed}").with("changed", changed));
            });
        }
        if (changes.isEmpty()) {
            return Optional.empty();
        }
        // The earliest change lets the engine pass over whole files of older rows.
        SqlTemplate rows = sql(timed
                        ? "(SELECT * FROM ${stored} WHERE _time >= (SELECT min(_since) FROM (${changes}) changes))"
                        : "${stored}")
                .with("stored", stored.get())
                .with("changes", SqlTemplate.unionAll(changes));
        return Optional.of(sql("SELECT stored.*\nFROM ${rows} stored\n${joins}\nWHERE ${hits}")
                .with("rows", rows)
                .with("joins", String.join("\n", joins))
                .with("hits", String.join(" OR ", hits)));
    }

    /**
     * The rows of a relation that has the natural keys, with the surrogate keys added.
     *
     * @param timed whether a row points at the version in force at its {@code _time}, and not at the latest
     */
    public SqlTemplate resolve(String step, String rows, boolean timed) {
        List<String> selected = new ArrayList<>(List.of("pointing.*"));
        StringBuilder joins = new StringBuilder();
        for (Role role : roles) {
            String key = "pointing." + key(role);
            String found;
            if (context.model().dimension(role.dimension()) instanceof CalendarDimension calendar) {
                found = CalendarPlan.surrogateKey(calendar.grain(), key);
            } else {
                BuiltDimension dimension = membersOf(role).orElseThrow();
                String alias = identifier("role " + role.name());
                boolean byTime = timed && dimension.versioned();
                joins.append(sql("LEFT JOIN ${versions} ${alias} ON ${alias}._member = ${key}${time}")
                                .with("versions", byTime ? inForce(step, rows, role, dimension) : latest(dimension))
                                .with("alias", alias)
                                .with("key", key)
                                .with("time", byTime ? " AND " + alias + "._time = pointing._time" : "")
                                .render())
                        .append('\n');
                found = alias + "._tk";
            }
            selected.add("coalesce(" + found + ", 0) AS " + identifier(role.column()));
        }
        return sql("SELECT ${selected}\nFROM ${rows} pointing\n${joins}")
                .with("selected", selected.stream())
                .with("rows", rows)
                .with("joins", joins.toString().strip());
    }

    private static String latest(BuiltDimension dimension) {
        return sql(dimension.versioned()
                        ? "(SELECT _member, max_by(${tk}, version) AS _tk FROM ${table} GROUP BY _member)"
                        : "(SELECT _member, ${tk} AS _tk FROM ${table})")
                .with("tk", dimension.surrogateKey())
                .with("table", dimension.table())
                .render();
    }

    /** Only the distinct moments are sorted, and not the wide rows that they come from. */
    private String inForce(String step, String rows, Role role, BuiltDimension dimension) {
        return context.plan()
                .materialize(
                        step + ", " + role.name() + " in force",
                        sql("""
                WITH timeline AS (
                  SELECT _member, ${since} AS _time, version AS _version FROM ${table}
                  UNION ALL
                  SELECT DISTINCT ${key}, _time, NULL FROM ${rows})
                SELECT carried._member, carried._time, versions.${tk} AS _tk
                FROM (SELECT *, max(_version) OVER (PARTITION BY _member ORDER BY _time) AS _in_force FROM timeline) carried
                JOIN ${table} versions ON versions._member = carried._member AND versions.version = _in_force
                WHERE _version IS NULL
                """)
                                .with("key", key(role))
                                .with("rows", rows)
                                .with("since", BuiltDimension.SINCE)
                                .with("tk", dimension.surrogateKey())
                                .with("table", dimension.table()));
    }

    /** Stops the build if one of these rows has no member in a role that says {@code missing: fail}. */
    public void requireMembers(String rows) {
        for (Role role : roles) {
            if (role.missing() == Role.Missing.FAIL) {
                context.plan()
                        .ask(
                                table + ": without " + role.name(),
                                sql("""
                        SELECT coalesce('"' || CAST(${key} AS STRING) || '"', 'an empty key') AS missing, count(*) OVER () AS total
                        FROM ${rows} pointing
                        WHERE ${tk} = 0
                        GROUP BY ${key}
                        ORDER BY ${key}
                        LIMIT ${most}
                        """)
                                        .with("key", key(role))
                                        .with("rows", rows)
                                        .with("tk", identifier(role.column()))
                                        .with("most", KEYS_NAMED),
                                keys -> refuse(role, keys));
            }
        }
    }

    private void refuse(Role role, List<ResultRow> keys) {
        if (!keys.isEmpty()) {
            long more = keys.get(0).number("total") - keys.size();
            throw new StarloomException(
                    ErrorCode.MISSING_MEMBER,
                    table + ", role " + role.name() + ": the dimension \"" + role.dimension() + "\" has no member for "
                            + keys.stream().map(key -> key.text("missing")).collect(joining(", "))
                            + (more > 0 ? " and " + more + " more keys" : "")
                            + ".\nNothing was published. Load those members, or change the role's missing from fail to unknown or infer.");
        }
    }
}
