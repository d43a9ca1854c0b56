package io.starloom.extract.workspace;

/**
 * A note about values that a file has lost, which profiles and drafts repeat.
 *
 * @param kind as a profile's warning has it, such as {@code lost_digits}
 */
public record ReadWarning(String kind, String note) {}
