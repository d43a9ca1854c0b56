package io.starloom.semantic.plan;

/** NULL comes last in both directions. */
public record SortKey(Scalar value, boolean descending) {

    public static SortKey ascending(Scalar value) {
        return new SortKey(value, false);
    }
}
