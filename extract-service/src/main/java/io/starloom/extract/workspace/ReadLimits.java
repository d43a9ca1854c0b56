package io.starloom.extract.workspace;

/**
 * What the reading of one file may take.
 *
 * @param memory DuckDB's, such as {@code 512MB}
 * @param cellLength in characters
 */
public record ReadLimits(String memory, long unpackedBytes, int columns, int cellLength) {}
