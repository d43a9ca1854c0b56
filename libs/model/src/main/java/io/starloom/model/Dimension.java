package io.starloom.model;

import java.util.List;

/** Something that facts are described by. Its table is {@code dim_<name>}. */
public sealed interface Dimension extends Named permits CalendarDimension, SourcedDimension {
    Caption caption();

    /** The key's parts and the attributes, in the table's order. */
    List<String> fields();

    /** The fields that tell its members apart. */
    List<String> naturalKey();

    List<Role> parents();

    List<Hierarchy> hierarchies();

    default String table() {
        return "dim_" + name();
    }

    default String surrogateKey() {
        return name() + "_tk";
    }
}
