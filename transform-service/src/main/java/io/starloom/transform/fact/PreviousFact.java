package io.starloom.transform.fact;

import io.starloom.model.Fact;
import io.starloom.transform.source.PreviousSource;

/** A fact as the previous release defined it. */
public record PreviousFact(Fact fact, PreviousSource source) {}
