package io.starloom.model;

import java.util.List;

/** A path to drill down along. A level is {@code attribute} or {@code parent.attribute}, widest first. */
public record Hierarchy(String name, List<String> levels) implements Named {}
