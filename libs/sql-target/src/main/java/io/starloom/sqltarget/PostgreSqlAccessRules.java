package io.starloom.sqltarget;

import static io.starloom.model.sql.Sql.identifier;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.starloom.jdbc.JdbcSession;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.sql.Sql;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * The owners, grants, policies and the like of the tables and views that a full load replaces. They belong to a table
 * and not to its name, so each is made again on the new one. If one cannot be, the transaction fails.
 */
final class PostgreSqlAccessRules {
    private final JdbcSession session;
    private final List<String> replaced;
    private final List<Rule> rules;
    private final List<Grant> grants;
    private final boolean hidesRows;

    /** @param what names it to the user */
    private record Rule(String relation, String what, String sql) {}

    /** @param column empty for the whole relation */
    private record Grant(Rule rule, String column, String grantee, boolean toOwner) {
        String relation() {
            return rule.relation();
        }
    }

    private PostgreSqlAccessRules(JdbcSession session, List<String> replaced) {
        this.session = session;
        this.replaced = replaced;
        this.rules = rules(replaced);
        this.grants = grants(replaced);
        this.hidesRows = !texts(replaced, "SELECT relname FROM published WHERE relrowsecurity")
                .isEmpty();
    }

    /** Remembers the rules of these relations, and drops their policies, which could keep a view from being dropped. */
    static PostgreSqlAccessRules detach(JdbcSession session, List<String> relations) {
        PostgreSqlAccessRules rules = new PostgreSqlAccessRules(session, relations);
        rules.texts(relations, """
                SELECT format('DROP POLICY %I ON %s', polname, qualified)
                FROM published JOIN pg_policy ON polrelid = published.oid
                """).forEach(session::execute);
        return rules;
    }

    /**
     * Puts the rules on the relations that now have the names.
     *
     * @param notes is told where readers get less than they otherwise would
     */
    void attach(List<String> relations, Consumer<String> notes) {
        List<Rule> present = rules(relations);
        rules.stream()
                .filter(rule -> relations.contains(rule.relation()) && !present.contains(rule))
                .forEach(this::apply);
        List<Grant> byDefault = grants(relations);
        List<Grant> wanted = wantedGrants(relations, byDefault, notes);
        for (String relation : relations) {
            replaceGrants(relation, on(relation, byDefault), on(relation, wanted));
        }
        for (String view : texts(relations, query("open-views"))) {
            apply(new Rule(
                    view,
                    "row-level security",
                    "ALTER VIEW %s SET (security_invoker = true)".formatted(identifier(view))));
            notes.accept(view + " now has security_invoker, so that row-level security holds for its readers");
        }
    }

    /** Default privileges on a new table or view could show what is hidden elsewhere, or was under another name. */
    private List<Grant> wantedGrants(List<String> relations, List<Grant> byDefault, Consumer<String> notes) {
        List<String> columns = texts(relations, """
                SELECT relname || ' ' || attname FROM published JOIN pg_attribute ON attrelid = published.oid
                """);
        List<Grant> wanted = new ArrayList<>(grants);
        wanted.removeIf(
                grant -> !grant.column().isEmpty() && !columns.contains(grant.relation() + " " + grant.column()));
        boolean restricted = hidesRows
                || grants.stream().anyMatch(grant -> !grant.column().isEmpty())
                || byDefault.stream().anyMatch(this::wasWithheld);
        Set<String> closed = new TreeSet<>();
        for (Grant grant : byDefault) {
            if (replaced.contains(grant.relation())) {
                continue;
            }
            if (restricted && !grant.toOwner()) {
                closed.add(grant.relation());
            } else {
                wanted.add(grant);
            }
        }
        if (!closed.isEmpty()) {
            notes.accept("no reader has a right on the new " + String.join(", ", closed)
                    + " until you grant it, as access to these tables is restricted");
        }
        return wanted;
    }

    /** Whether a reader who gets a right by default had none on one of the replaced relations. */
    private boolean wasWithheld(Grant byDefault) {
        return !byDefault.toOwner()
                && replaced.stream()
                        .anyMatch(relation -> on(relation, grants).stream()
                                .noneMatch(grant -> grant.grantee().equals(byDefault.grantee())));
    }

    private void replaceGrants(String relation, List<Grant> present, List<Grant> wanted) {
        if (Set.copyOf(present).equals(Set.copyOf(wanted))) {
            return;
        }
        present.forEach(
                grant -> session.execute("REVOKE ALL ON %s FROM %s".formatted(identifier(relation), grant.grantee())));
        wanted.forEach(grant -> apply(grant.rule()));
        // The server only warns of a grant that it did not make.
        if (!Set.copyOf(grants(List.of(relation))).equals(Set.copyOf(wanted))) {
            throw cannotKeep("the grants", relation, "The server did not make them as they were.");
        }
    }

    private static List<Grant> on(String relation, List<Grant> grants) {
        return grants.stream()
                .filter(grant -> grant.relation().equals(relation))
                .toList();
    }

    private void apply(Rule rule) {
        try {
            session.execute(rule.sql());
        } catch (StarloomException e) {
            throw e.code() == ErrorCode.DATABASE_REFUSED ? cannotKeep(rule.what(), rule.relation(), e.getMessage()) : e;
        }
    }

    private static StarloomException cannotKeep(String what, String relation, String cause) {
        return new StarloomException(
                ErrorCode.DATABASE_REFUSED,
                "A full load cannot keep %s on %s, so nothing was changed. %s Change that in the database, and run again."
                        .formatted(what, relation, cause));
    }

    private List<Rule> rules(List<String> relations) {
        return ask(relations, query("rules"), PostgreSqlAccessRules::rule);
    }

    private List<Grant> grants(List<String> relations) {
        return ask(
                relations,
                query("grants"),
                row -> new Grant(rule(row), row.getString(4), row.getString(5), row.getBoolean(6)));
    }

    private static Rule rule(ResultSet row) throws SQLException {
        return new Rule(row.getString(1), row.getString(2), row.getString(3));
    }

    private List<String> texts(List<String> relations, String query) {
        return ask(relations, query, row -> row.getString(1));
    }

    /** The query finds the relations' rows of {@code pg_class} in {@code published}. */
    private <T> List<T> ask(List<String> relations, String query, JdbcSession.Work<ResultSet, T> reader) {
        String published = """
                WITH published AS (
                    SELECT *, format('%%I.%%I', current_schema(), relname) AS qualified
                    FROM pg_class
                    WHERE relnamespace = %s AND relname = ANY (ARRAY[%s]::name[])
                )
                """.formatted(
                PostgreSqlTarget.HERE, relations.stream().map(Sql::literal).collect(joining(", ")));
        return session.list(published + query, reader);
    }

    private static String query(String name) {
        try (InputStream sql = PostgreSqlAccessRules.class.getResourceAsStream("postgresql-" + name + ".sql")) {
            return new String(requireNonNull(sql, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }
}
