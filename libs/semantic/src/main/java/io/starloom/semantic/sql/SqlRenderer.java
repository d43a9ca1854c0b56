package io.starloom.semantic.sql;

import static io.starloom.model.sql.Sql.identifier;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.starloom.semantic.plan.PlanNode;
import io.starloom.semantic.plan.PlanNode.Aggregate;
import io.starloom.semantic.plan.PlanNode.Filter;
import io.starloom.semantic.plan.PlanNode.Join;
import io.starloom.semantic.plan.PlanNode.Output;
import io.starloom.semantic.plan.QueryPlan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes plans as DuckDB's SQL. The plans that one renderer writes share one numbering of their parameters. */
public final class SqlRenderer {
    private final ScalarRenderer scalars = new ScalarRenderer();

    /** One statement, with a {@code WITH} clause for the steps that it reads. */
    public String render(QueryPlan plan) {
        return new Statement(plan).render();
    }

    /** What {@code $1}, {@code $2} and so on stand for, in all that was written so far. */
    public List<String> parameters() {
        return scalars.parameters();
    }

    private final class Statement {
        private final QueryPlan plan;
        // A step is entered once it is written, which is after all that it reads.
        private final Map<String, String> written = new LinkedHashMap<>();

        Statement(QueryPlan plan) {
            this.plan = plan;
        }

        String render() {
            String query = query(plan.root())
                    + (plan.order().isEmpty() ? "" : "\nORDER BY " + String.join(", ", scalars.sortKeys(plan.order())));
            return written.isEmpty()
                    ? query
                    : written.entrySet().stream()
                            .map(step -> identifier(step.getKey()) + " AS " + SelectBuilder.nested(step.getValue()))
                            .collect(joining(",\n", "WITH ", "\n" + query));
        }

        private String query(PlanNode node) {
            if (node instanceof PlanNode.Union union) {
                return union.inputs().stream()
                        .map(this::query)
                        .collect(joining(union.distinct() ? "\nUNION BY NAME\n" : "\nUNION ALL BY NAME\n"));
            }
            if (node instanceof PlanNode.OneRow) {
                return "SELECT 'the only row'";
            }
            if (node instanceof PlanNode.Project project) {
                return select("SELECT", project.outputs(), project.input()).toString();
            }
            if (node instanceof PlanNode.Window window) {
                return select("SELECT", window.outputs(), window.input())
                        .conditions("QUALIFY", scalars.render(window.conditions()))
                        .toString();
            }
            if (node instanceof Aggregate aggregate) {
                return aggregate(aggregate).toString();
            }
            return select("SELECT", List.of(), node).toString();
        }

        private SelectBuilder aggregate(Aggregate aggregate) {
            if (aggregate.values().isEmpty()) {
                return select("SELECT DISTINCT", aggregate.keys(), aggregate.input());
            }
            List<Output> outputs = Stream.concat(aggregate.keys().stream(), aggregate.values().stream())
                    .toList();
            return select("SELECT", outputs, aggregate.input())
                    .clause(
                            "GROUP BY",
                            ", ",
                            aggregate.keys().stream()
                                    .map(key -> scalars.render(key.value()))
                                    .toList());
        }

        /** A filter needs no SELECT of its own: it is the WHERE of the one that reads it. */
        private SelectBuilder select(String keyword, List<Output> outputs, PlanNode input) {
            Filter filter = input instanceof Filter own ? own : new Filter(input, List.of());
            String source = source(filter.input());
            return new SelectBuilder(
                            keyword,
                            outputs.isEmpty()
                                    ? List.of("*")
                                    : outputs.stream().map(scalars::output).toList())
                    .from(source)
                    .conditions("WHERE", scalars.render(filter.conditions()));
        }

        private String source(PlanNode node) {
            if (node instanceof PlanNode.Scan scan) {
                return identifier(scan.table());
            }
            if (node instanceof PlanNode.StepRef step) {
                if (!written.containsKey(step.name())) {
                    written.put(step.name(), query(requireNonNull(plan.steps().get(step.name()))));
                }
                return identifier(step.name());
            }
            if (node instanceof PlanNode.Alias alias) {
                String source = source(alias.input());
                return alias.input() instanceof PlanNode.Scan scan
                                && scan.table().equals(alias.name())
                        ? source
                        : source + " AS " + identifier(alias.name());
            }
            if (node instanceof PlanNode.Unnest items) {
                return "unnest(%s) AS %2$s (%2$s)".formatted(scalars.render(items.list()), identifier(items.name()));
            }
            return node instanceof Join join ? join(join) : SelectBuilder.nested(query(node));
        }

        private String join(Join join) {
            String keyword = join.kind() == Join.Kind.INNER ? "JOIN" : join.kind() + " JOIN";
            String sides = source(join.left()) + "\n" + keyword + " " + source(join.right());
            if (join.kind() == Join.Kind.CROSS) {
                return sides;
            }
            return sides + " ON "
                    + (join.conditions().isEmpty() ? "TRUE" : SelectBuilder.allOf(scalars.render(join.conditions())));
        }
    }
}
