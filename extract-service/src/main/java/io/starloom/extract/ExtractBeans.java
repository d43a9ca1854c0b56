package io.starloom.extract;

import io.starloom.extract.batch.Batches;
import io.starloom.extract.workspace.Limits;
import io.starloom.extract.workspace.Workspaces;
import io.starloom.filestore.FileExchange;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Wires the service's plain classes together. */
final class ExtractBeans {
    @Produces
    @Singleton
    Workspaces workspaces(FileExchange files, ExtractConfig config) {
        Limits limits = new Limits(
                config.memory(), config.maxUnpackedSize().asLongValue(), config.maxColumns(), config.maxCellLength());
        return new Workspaces(files.local(), limits);
    }

    @Produces
    @Singleton
    Batches batches(FileExchange files, Workspaces workspaces) {
        return new Batches(files, workspaces);
    }
}
