package io.starloom.cli.output;

import io.starloom.cli.rest.ApiJson;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Where a command speaks: results to standard output, all else to standard error, and always in UTF-8. */
public record Terminal(PrintWriter out, PrintWriter err, OutputFormat format) {

    public static PrintWriter standardOutput() {
        return new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
    }

    public static PrintWriter standardError() {
        return new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    }

    /** Prints a result in the chosen format: the table, or for JSON the document. */
    public void print(ResultTable table, Object document) {
        switch (format) {
            case TABLE -> table.aligned().forEach(out::println);
            case CSV -> table.csv().forEach(this::data);
            case JSON -> out.println(TerminalEscaper.lines(ApiJson.pretty(document)));
        }
        out.flush();
    }

    /** Prints a line of data: exactly into a file or a pipe, and made harmless on a screen. */
    @SuppressWarnings("SystemConsoleNull") // The launcher chooses the console that is null without a screen.
    public void data(String line) {
        out.println(System.console() == null ? line : TerminalEscaper.lines(line));
    }

    /** Says something about a result: with it, unless a program is to read that. */
    public void say(String sentence) {
        PrintWriter stream = format == OutputFormat.TABLE ? out : err;
        stream.println(TerminalEscaper.lines(sentence));
        stream.flush();
    }

    public void progress(String sentence) {
        err.println(TerminalEscaper.lines(sentence));
    }
}
