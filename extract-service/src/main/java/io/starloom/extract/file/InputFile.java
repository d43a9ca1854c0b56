package io.starloom.extract.file;

import io.starloom.extract.table.CellTable;
import io.starloom.extract.text.TextFile;
import io.starloom.extract.workbook.WorkbookFile;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.nio.file.Path;

/** Reads a file of any supported kind, which its first bytes tell, as a table of text. */
public final class InputFile {
    /** Enough for a workbook in a zip file that was gzipped on its way. */
    private static final int DEEPEST_PACKING = 2;

    private InputFile() {}

    public static CellTable read(Path file, ReadJob job) {
        try {
            return read(file, job, 0);
        } catch (IOException e) {
            throw StarloomException.of(e);
        }
    }

    private static CellTable read(Path file, ReadJob job, int depth) throws IOException {
        if (depth > DEEPEST_PACKING) {
            throw job.error(ErrorCode.LIMIT_EXCEEDED, "is packed more than twice over. Unpack it first.");
        }
        FileFormat format = FileFormat.of(file);
        Unpacker unpacker = new Unpacker(file, job);
        return switch (format) {
            case GZIP -> read(unpacker.gunzip(), job, depth + 1);
            case ZIP ->
                unpacker.isOfficeDocument() ? WorkbookFile.readXlsx(file, job) : read(unpacker.unzip(), job, depth + 1);
            case XLS -> WorkbookFile.readXls(file, job);
            case PARQUET -> ParquetFile.read(file, job);
            case TEXT -> TextFile.read(file, job);
            default ->
                throw job.error(
                        ErrorCode.UNREADABLE_INPUT,
                        "is a " + format + " file. Starloom reads CSV and other separated text, xlsx, xls, Parquet and"
                                + " JSON Lines, also in gzip or zip.");
        };
    }
}
