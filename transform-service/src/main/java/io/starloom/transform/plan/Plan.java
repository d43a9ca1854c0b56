package io.starloom.transform.plan;

import static io.starloom.model.sql.Sql.identifier;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The steps of one build, in order. A method that adds a step gives its relation's name, ready for use in SQL. */
public final class Plan {
    private final List<Step> steps = new ArrayList<>();

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    public String add(Step step) {
        steps.add(step);
        return identifier(step.name());
    }

    public String view(String name, SqlTemplate sql) {
        return add(new Step.View(name, sql.render()));
    }

    public String materialize(String name, SqlTemplate sql) {
        return add(new Step.Materialize(name, sql.render()));
    }

    public void ask(String name, SqlTemplate sql, Consumer<List<ResultRow>> reader) {
        add(new Step.Ask(name, sql.render(), reader));
    }

    /** Asks a query that gives exactly one row. */
    public void askOne(String name, SqlTemplate sql, Consumer<ResultRow> reader) {
        ask(name, sql, rows -> reader.accept(rows.get(0)));
    }
}
