/**
 * Describes data that no model describes yet, and drafts a model for it. No run uses any of this.
 *
 * <p>{@code dataset} loads files and databases, and is the only part that knows the readers. {@code analysis} finds a
 * table's keys, grains and measures. {@code report} turns that into a profile, and {@code draft} into a model.
 */
package io.starloom.extract.profiling;
