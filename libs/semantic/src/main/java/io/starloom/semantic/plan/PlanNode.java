package io.starloom.semantic.plan;

import java.util.List;

/** An operator of a plan, which gives rows. Nodes are values: two that are equal give the same rows. */
public sealed interface PlanNode {
    /** A column of a node's rows. */
    record Output(String name, Scalar value) {}

    /** All rows of a stored table, whoever asks. Planners get theirs from {@code PlanBuilder.scan}. */
    record Scan(String table) implements PlanNode {}

    /** The rows of one of the plan's named steps. */
    record StepRef(String name) implements PlanNode {}

    /** The input, under the name by which columns refer to it. */
    record Alias(PlanNode input, String name) implements PlanNode {}

    record OneRow() implements PlanNode {}

    /** A row for each item of a list, which may be made from the left side of its join. The name is its column's too. */
    record Unnest(Scalar list, String name) implements PlanNode {}

    /** The rows that pass all conditions. */
    record Filter(PlanNode input, List<Scalar> conditions) implements PlanNode {}

    /** With no conditions, every row matches every other. */
    record Join(Kind kind, PlanNode left, PlanNode right, List<Scalar> conditions) implements PlanNode {
        public enum Kind {
            INNER,
            LEFT,
            SEMI,
            CROSS
        }
    }

    record Project(PlanNode input, List<Output> outputs) implements PlanNode {}

    /** A row for each combination of the keys' values. With no keys there is one row, even from none. */
    record Aggregate(PlanNode input, List<Output> keys, List<Output> values) implements PlanNode {}

    /** Works out windows over all of the input's rows, and only then keeps those that pass the conditions. */
    record Window(PlanNode input, List<Output> outputs, List<Scalar> conditions) implements PlanNode {}

    /** Columns are matched by name, and are NULL in the rows of an input that lacks them. */
    record Union(List<PlanNode> inputs, boolean distinct) implements PlanNode {}
}
