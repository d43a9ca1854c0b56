package io.starloom.model;

import io.starloom.model.expression.Expression;
import java.util.List;
import java.util.Optional;

/**
 * Things that happened, or levels that were read. Its table is {@code fact_<name>}.
 *
 * @param grain empty where each of the source's rows is a fact row
 */
public record Fact(
        String name,
        Caption caption,
        String source,
        List<Role> roles,
        List<Attribute> attributes,
        List<Expression> grain,
        Optional<Snapshot> snapshot,
        List<Measure> measures)
        implements Named {

    /** Says that rows are levels along a calendar role, with one series for each combination of these roles. */
    public record Snapshot(String along, List<String> series) {}

    public String table() {
        return "fact_" + name;
    }

    public String surrogateKey() {
        return table() + "_tk";
    }
}
