package io.starloom.cli.query;

import static io.starloom.model.sql.Sql.literal;
import static java.util.Objects.requireNonNull;

import io.starloom.cli.command.ModelSubcommand;
import io.starloom.cli.output.OutputFormat;
import io.starloom.cli.output.ResultTable;
import io.starloom.cli.output.TerminalEscaper;
import io.starloom.cli.rest.Api;
import io.starloom.cli.rest.RequestBody;
import io.starloom.gateway.query.Answer;
import io.starloom.gateway.query.CsvExport;
import io.starloom.gateway.query.XlsxExport;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Scanner;
import java.util.StringJoiner;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command whose result is an answer: it can be printed, exported, or shown as its SQL. */
abstract class AnswerCommand extends ModelSubcommand {
    @Option(
            names = "--release",
            paramLabel = "N",
            order = 50,
            description = "Read this release. Default: the current one.")
    protected @Nullable Long release;

    @Option(names = "--sql", order = 51, description = "Print the SQL in place of the answer.")
    private boolean sql;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 52,
            description = "Export to a .csv or .xlsx file.")
    private @Nullable Path output;

    /** @param route under the model's own */
    record Request(String route, @Nullable Object document) {
        /** A GET, with those of the parameters that have a value. They come as names and values in turn. */
        static Request get(String route, List<? extends @Nullable Object> parameters) {
            StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
            for (int i = 0; i < parameters.size(); i += 2) {
                Object value = parameters.get(i + 1);
                if (value != null) {
                    query.add(parameters.get(i) + "=" + Api.encode(value.toString()));
                }
            }
            return new Request(route + query, null);
        }

        String method() {
            return document == null ? "GET" : "POST";
        }

        @Nullable
        RequestBody body() {
            return document == null ? null : RequestBody.json(document);
        }
    }

    /** What to ask. Throws for wrong usage. */
    protected abstract Request request();

    protected ResultTable layOut(Answer answer) {
        return PivotLayout.flat(answer);
    }

    @Override
    protected void run(Api api) throws IOException {
        Request request = request();
        if (output != null && !sql) {
            export(api, request, output);
        } else if (terminal().format() == OutputFormat.CSV && !sql) {
            printCsv(api, request);
        } else {
            print(api.call(request.method(), request.route(), request.body(), Answer.class));
        }
    }

    private void print(Answer answer) {
        if (sql) {
            for (int i = 0; i < answer.parameters().size(); i++) {
                terminal()
                        .data("-- $" + (i + 1) + " = "
                                + TerminalEscaper.cell(
                                        literal(answer.parameters().get(i))));
            }
            terminal().data(answer.sql());
            return;
        }
        terminal().print(layOut(answer), answer);
        answer.notes().forEach(terminal()::progress);
        if (answer.truncated()) {
            String whole = answer.totalRows() == null ? "" : " of " + answer.totalRows();
            terminal().progress("Cut short at " + answer.rows().size() + whole + " rows.");
        }
    }

    private void printCsv(Api api, Request request) throws IOException {
        try (InputStream bytes = api.open(request.method(), request.route(), request.body(), CsvExport.MEDIA_TYPE);
                Scanner records = new Scanner(bytes, StandardCharsets.UTF_8).useDelimiter("\r\n")) {
            // The loop ends once the reader of a pipe has had enough.
            for (int count = 1;
                    records.hasNext()
                            && (count % 1_000 != 0 || !terminal().out().checkError());
                    count++) {
                terminal().data(records.next());
            }
            if (records.ioException() != null) {
                throw brokeOff(records.ioException());
            }
        }
    }

    private void export(Api api, Request request, Path file) throws IOException {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (!name.endsWith(".csv") && !name.endsWith(".xlsx")) {
            throw wrongUsage("--output takes a file whose name ends in .csv or .xlsx, not " + file + ".");
        }
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder) || !Files.isWritable(folder) || Files.isDirectory(file)) {
            throw new StarloomException(
                    ErrorCode.INVALID_REQUEST, "Cannot write " + file + ". Check its folder and its permissions.");
        }
        String type = name.endsWith(".csv") ? CsvExport.MEDIA_TYPE : XlsxExport.MEDIA_TYPE;
        // An export that fails must not take the place of an earlier one.
        Path partial = folder.resolve("." + UUID.randomUUID() + ".part");
        try (InputStream bytes = api.open(request.method(), request.route(), request.body(), type)) {
            Files.copy(bytes, partial);
            Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw brokeOff(e);
        } finally {
            Files.deleteIfExists(partial);
        }
        terminal().progress("Wrote " + file + ".");
    }

    private static StarloomException brokeOff(IOException cause) {
        return new StarloomException(
                ErrorCode.UNAVAILABLE,
                "The export broke off before its end (" + cause.getMessage()
                        + "). It may be past the server's time limit.",
                cause);
    }
}
