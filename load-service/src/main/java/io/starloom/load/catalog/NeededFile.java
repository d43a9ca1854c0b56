package io.starloom.load.catalog;

import io.starloom.rpc.store.FileRef;

/**
 * A file that a row of the catalog needs.
 *
 * @param manifest whether it is one, and so needs more files
 * @param meaning such as "release 3 of shop"
 */
public record NeededFile(FileRef file, boolean manifest, String meaning) {}
