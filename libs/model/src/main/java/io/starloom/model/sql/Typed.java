package io.starloom.model.sql;

import io.starloom.model.Type;

/** An SQL expression and the type of its value. */
public record Typed(String sql, Type type) {}
