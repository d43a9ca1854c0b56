package io.starloom.model.sql;

/** The few things that DuckDB and Spark spell differently. All other SQL is written so that both read it alike. */
public enum Dialect {
    DUCKDB(
            "epoch_us(%s)",
            "hash(%s)",
            "%s",
            "array_to_string(list_transform(%s, lambda _word: upper(_word[1]) || lower(_word[2:])), '')"),
    SPARK(
            "unix_micros(CAST(%s AS TIMESTAMP_LTZ))",
            "xxhash64(%s)",
            "replace(%s, '\\', '\\\\')",
            "array_join(transform(%s, _word -> upper(left(_word, 1)) || lower(substring(_word, 2))), '')");

    private final String microseconds;
    private final String hash;
    private final String pattern;
    private final String capitalized;

    Dialect(String microseconds, String hash, String pattern, String capitalized) {
        this.microseconds = microseconds;
        this.hash = hash;
        this.pattern = pattern;
        this.capitalized = capitalized;
    }

    /** A timestamp as a number. */
    String microseconds(String timestamp) {
        return microseconds.formatted(timestamp);
    }

    /** A 64-bit number that is the same for equal lists of values. It differs between engines, so is never stored. */
    public String hash(String values) {
        return hash.formatted(values);
    }

    /** A pattern for LIKE in which a backslash is a character like any other. */
    String pattern(String text) {
        return pattern.formatted(text);
    }

    String initcap(String text) {
        return capitalized.formatted("regexp_extract_all(" + text + ", '[\\pL\\pM\\pN]+|[^\\pL\\pM\\pN]+', 0)");
    }
}
