package io.starloom.transform.fact;

import java.util.Optional;

/**
 * How a build changes a fact's rows.
 *
 * @param added new rows, with their natural keys and no surrogate ones yet
 * @param removed the lineage and {@linkplain RowIdentity identities} of rows that go, if the table has them
 */
record FactChanges(String added, Optional<String> removed) {}
