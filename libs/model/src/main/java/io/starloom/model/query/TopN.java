package io.starloom.model.query;

import java.util.List;

/**
 * Keeps the {@code n} highest, and those that tie with them.
 *
 * @param by a measure or a field, with a leading minus to keep the lowest; empty for the query's first measure
 * @param per the fields for each of whose values there is a ranking of its own
 * @param of the fields whose values are ranked by their totals, and keep all of their cells; empty to rank the cells
 */
public record TopN(int n, String by, List<String> per, List<String> of) {}
