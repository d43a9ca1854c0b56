package io.starloom.model;

/** A part of a model that others refer to by name. */
public interface Named {
    String name();
}
