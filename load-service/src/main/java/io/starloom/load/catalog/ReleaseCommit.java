package io.starloom.load.catalog;

import io.starloom.rpc.load.Release;
import io.starloom.rpc.release.ModelMemory;
import io.starloom.rpc.store.FileRef;
import java.util.Optional;

/**
 * What a run changes in the catalog, all at once.
 *
 * @param release a new release, still without its number; if empty, the manifest is the current release's from now on
 * @param yaml the model in the manifest
 */
public record ReleaseCommit(
        ModelState base, FileRef manifest, String yaml, Optional<Release> release, ModelMemory memory) {}
