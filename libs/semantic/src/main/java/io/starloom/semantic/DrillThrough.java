package io.starloom.semantic;

import io.starloom.model.query.SemanticQuery;
import java.util.Map;
import java.util.Optional;

/**
 * Asks for the fact rows behind one cell of a query's answer.
 *
 * @param measure by default the query's first
 * @param cell the value of each field that is not rolled up, as text; empty for NULL
 * @param fact which of a calculated measure's facts to show; by default its first
 */
public record DrillThrough(
        SemanticQuery query, Optional<String> measure, Map<String, Optional<String>> cell, Optional<String> fact) {}
