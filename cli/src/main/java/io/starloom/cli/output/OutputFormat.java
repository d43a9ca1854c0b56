package io.starloom.cli.output;

/** How results are printed. */
public enum OutputFormat {
    TABLE,
    CSV,
    JSON
}
