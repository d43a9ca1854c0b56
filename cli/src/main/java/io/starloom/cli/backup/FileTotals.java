package io.starloom.cli.backup;

import io.starloom.gateway.load.StoreFile;
import java.util.List;
import java.util.Locale;

/** A number of files and their size, in words. */
record FileTotals(long files, long bytes) {
    static FileTotals of(List<StoreFile> files) {
        return new FileTotals(
                files.size(), files.stream().mapToLong(StoreFile::size).sum());
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,d %s (%,.1f MB)", files, files == 1 ? "file" : "files", bytes / 1e6);
    }
}
