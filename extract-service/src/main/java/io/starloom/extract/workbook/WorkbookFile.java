package io.starloom.extract.workbook;

import static java.util.stream.Collectors.joining;

import io.starloom.extract.table.CellTable;
import io.starloom.extract.table.Header;
import io.starloom.extract.table.HeaderFinder;
import io.starloom.extract.table.RawRow;
import io.starloom.extract.table.RowSource;
import io.starloom.extract.table.StagingTable;
import io.starloom.extract.table.TableFinder;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.Names;
import io.starloom.model.error.ErrorCode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads one sheet of an xlsx or xls file. */
public final class WorkbookFile {
    private WorkbookFile() {}

    /**
     * @param matches how many of the wanted columns its header has
     * @param cells how many of its first cells are filled
     */
    private record Candidate(Sheet sheet, long matches, long cells) {}

    public static CellTable readXlsx(Path file, ReadJob job) {
        try (XlsxReader workbook = new XlsxReader(file, job)) {
            return read(workbook.sheets(), job);
        } catch (IOException | RuntimeException e) {
            throw job.damaged("an xlsx workbook", e);
        }
    }

    public static CellTable readXls(Path file, ReadJob job) {
        try (XlsReader workbook = new XlsReader(file)) {
            return read(workbook.sheets(job), job);
        } catch (IOException | RuntimeException e) {
            throw job.damaged("an xls workbook", e);
        }
    }

    private static CellTable read(List<Sheet> sheets, ReadJob job) throws IOException {
        Optional<String> option = job.options().sheet();
        Sheet sheet = option.isPresent() ? named(sheets, option.get(), job) : likeliest(sheets, job);
        String others = sheets.stream()
                .filter(other -> !other.equals(sheet))
                .map(other -> ReadJob.quote(other.name()))
                .collect(joining(", "));
        job.note("sheet " + ReadJob.quote(sheet.name())
                + (others.isEmpty() || option.isPresent()
                        ? ""
                        : ", not " + others + "; the option sheet names another"));
        RowSource rows = new MergedRows(sheet);
        StagingTable staging = StagingTable.of(rows, Header.of(rows, job), job);
        return UncalculatedFormulas.reject(TableFinder.of(staging, Optional.empty(), job), staging, job);
    }

    /** By its exact name, else by a name that matches as columns do, else by its place from 1. */
    private static Sheet named(List<Sheet> sheets, String name, ReadJob job) {
        Stream<Predicate<Sheet>> ways = Stream.of(
                sheet -> sheet.name().equals(name),
                sheet -> Names.same(sheet.name(), name),
                sheet -> String.valueOf(sheets.indexOf(sheet) + 1).equals(name));
        return ways.flatMap(way -> sheets.stream().filter(way))
                .findFirst()
                .orElseThrow(() -> job.error(
                        ErrorCode.UNREADABLE_INPUT,
                        "has no sheet \"" + name + "\". "
                                + Names.suggest(
                                        name, sheets.stream().map(Sheet::name).toList())));
    }

    /** The first visible sheet with the most wanted columns, passing over those that are mere notes beside another. */
    private static Sheet likeliest(List<Sheet> sheets, ReadJob job) throws IOException {
        List<Candidate> candidates = new ArrayList<>();
        for (Sheet sheet : sheets) {
            List<RawRow> head = sheet.hidden() || sheets.size() == 1
                    ? List.of()
                    : sheet.rows().head(1);
            if (!head.isEmpty()) {
                HeaderFinder finder = new HeaderFinder(head, job.wanted());
                long cells =
                        head.stream().mapToLong(row -> row.filled().size() - 1).sum();
                candidates.add(new Candidate(sheet, finder.matches(finder.find()), cells));
            }
        }
        long matches = candidates.stream().mapToLong(Candidate::matches).max().orElse(0);
        long cells = candidates.stream().mapToLong(Candidate::cells).max().orElse(0);
        return candidates.stream()
                .filter(candidate -> matches > 0 ? candidate.matches() == matches : candidate.cells() * 10 >= cells)
                .map(Candidate::sheet)
                .findFirst()
                .orElseGet(() -> sheets.get(0));
    }
}
