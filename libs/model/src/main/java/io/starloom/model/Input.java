package io.starloom.model;

import java.util.Optional;

/** Where some of a source's rows come from. */
public sealed interface Input {
    /** What reports call it: a file's pattern, or a table after its connection, as in {@code shop.orders}. */
    String name();

    ReadOptions options();

    /** What to do when a file of an incremental source was loaded before, and has done more than grow. */
    enum OnChange {
        FAIL,
        REPLACE,
        APPEND
    }

    /** The files whose names match a pattern with {@code *} and {@code ?}. */
    record FileInput(String pattern, boolean required, OnChange onChange, ReadOptions options) implements Input {
        @Override
        public String name() {
            return pattern;
        }
    }

    /**
     * A table or a query, exactly one of the two, on a connection that the service's configuration names.
     *
     * @param lookback how far behind the cursor's last value to look again: a number, or a time such as {@code 5m}
     */
    record DatabaseInput(
            String database,
            Optional<String> table,
            Optional<String> query,
            Optional<String> cursor,
            Optional<String> lookback,
            ReadOptions options)
            implements Input {
        @Override
        public String name() {
            return database + table.map(name -> "." + name).orElse(" query");
        }
    }
}
