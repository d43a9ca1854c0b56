package io.starloom.model;

import io.starloom.model.expression.Expression;

/** An expression over other measures, worked out for each cell of an answer. */
public record CalculatedMeasure(String name, Caption caption, Expression expression) implements Named {}
