package io.starloom.model;

import java.util.Optional;

/**
 * How a part of a model is shown to people. It changes no table.
 *
 * @param format a pattern for numbers, such as {@code #,##0.00}
 */
public record Caption(Optional<String> label, Optional<String> description, Optional<String> format) {
    public static final Caption NONE = new Caption(Optional.empty(), Optional.empty(), Optional.empty());
}
