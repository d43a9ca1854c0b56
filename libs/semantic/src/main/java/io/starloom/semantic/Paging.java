package io.starloom.semantic;

import io.starloom.semantic.catalog.InvalidQuery;

/** Which of a statement's rows are wanted. */
public record Paging(long limit, long offset) {
    /** More rows than any release has, and no more than DuckDB's LIMIT takes. */
    public static final long ALL = 1L << 60;

    /** Refuses a negative number. */
    public static Paging of(long limit, long offset) {
        return new Paging(count("limit", limit), count("offset", offset));
    }

    private static long count(String name, long count) {
        if (count < 0) {
            throw InvalidQuery.of(name + " cannot be negative.");
        }
        return Math.min(count, ALL);
    }

    /** It asks for one row more than the page has, which tells whether more follow. */
    String clause() {
        return (limit == ALL ? "" : "\nLIMIT " + (limit + 1)) + (offset == 0 ? "" : " OFFSET " + offset);
    }
}
