package io.starloom.model.dashboard;

import java.util.Map;
import java.util.Optional;

/**
 * The colours of one attribute's values, under every role of its dimension.
 *
 * @param dimension empty for a fact's attribute
 * @param colors by value; empty where they come from another attribute
 * @param from the attribute of the same dimension that holds each member's colour
 */
public record Palette(
        Optional<String> dimension, String attribute, Map<String, String> colors, Optional<String> from) {}
