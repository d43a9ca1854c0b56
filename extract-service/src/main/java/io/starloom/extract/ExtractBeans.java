package io.starloom.extract;

import io.starloom.extract.batch.BatchExtractor;
import io.starloom.extract.workspace.ReadLimits;
import io.starloom.extract.workspace.WorkspaceFactory;
import io.starloom.filestore.FileExchange;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Wires the service's plain classes together. */
final class ExtractBeans {
    @Produces
    @Singleton
    WorkspaceFactory workspaces(FileExchange files, ExtractConfig config) {
        ReadLimits limits = new ReadLimits(
                config.memory(), config.maxUnpackedSize().asLongValue(), config.maxColumns(), config.maxCellLength());
        return new WorkspaceFactory(files.local(), limits);
    }

    @Produces
    @Singleton
    BatchExtractor batchExtractor(FileExchange files, WorkspaceFactory workspaces) {
        return new BatchExtractor(files, workspaces);
    }
}
