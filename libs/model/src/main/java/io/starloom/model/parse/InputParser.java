package io.starloom.model.parse;

import io.starloom.model.Input;
import io.starloom.model.ReadOptions;
import java.nio.charset.Charset;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads one item of a source's {@code inputs}. */
final class InputParser {
    private static final String[] FILE_WORDS = {
        "file",
        "required",
        "on_change",
        "rename",
        "encoding",
        "delimiter",
        "header_row",
        "sheet",
        "date_format",
        "decimal",
        "total_row"
    };
    private static final String[] DATABASE_WORDS = {
        "database", "table", "query", "cursor", "lookback", "rename", "date_format", "decimal"
    };
    private static final Pattern OUTSIDE = Pattern.compile("^([/\\\\~]|\\w+:[/\\\\])|(^|[/\\\\])\\.\\.([/\\\\]|$)");

    private InputParser() {}

    static Input parse(YamlValue entry) {
        if (!entry.isMap()) {
            throw entry.error("an input is {file: NAME} or {database: NAME, table: NAME}.");
        }
        boolean database = entry.entries().stream()
                .anyMatch(word -> List.of("database", "table", "query").contains(word.name()));
        return database ? database(entry) : file(entry.section(FILE_WORDS));
    }

    private static Input file(YamlSection section) {
        YamlValue file = section.required("file");
        if (OUTSIDE.matcher(file.text()).find()) {
            throw file.error("\"" + file.text()
                    + "\" is outside the model's folder. Give the file's name here, and its folder with --data.");
        }
        return new Input.FileInput(
                file.text(),
                section.flag("required", true),
                section.optional("on_change")
                        .map(entry -> entry.oneOf(Input.OnChange.class))
                        .orElse(Input.OnChange.FAIL),
                options(section));
    }

    private static Input database(YamlValue entry) {
        YamlSection section = entry.section(DATABASE_WORDS);
        YamlValue database = section.required("database");
        if (section.text("table").isPresent() == section.text("query").isPresent()) {
            throw entry.error("a database input has either a table or a query.");
        }
        if (section.text("lookback").isPresent() && section.text("cursor").isEmpty()) {
            throw section.required("lookback").error("a lookback needs a cursor.");
        }
        return new Input.DatabaseInput(
                connection(database),
                section.text("table"),
                section.text("query"),
                section.text("cursor"),
                section.text("lookback"),
                options(section));
    }

    /** The refusal does not repeat the value, which may be a URL with a password. */
    static String connection(YamlValue entry) {
        if (!entry.text().matches("[A-Za-z][\\w-]*")) {
            throw entry.error(
                    "expected the name of a connection. Its URL belongs in the service's configuration, as starloom.databases.<name>.url.");
        }
        return entry.text();
    }

    private static ReadOptions options(YamlSection section) {
        Map<String, String> rename = new LinkedHashMap<>();
        section.entries("rename").forEach(entry -> rename.put(entry.name(), entry.text()));
        return new ReadOptions(
                Collections.unmodifiableMap(rename),
                section.optional("encoding").map(InputParser::encoding),
                section.optional("delimiter").map(InputParser::delimiter),
                section.optional("header_row").map(YamlValue::count),
                section.text("sheet"),
                section.optional("date_format").map(InputParser::dateFormat),
                section.optional("decimal").map(entry -> entry.oneOf(".", ",")),
                section.is("total_row", "keep", "filter"));
    }

    /** The charset's canonical name. Spellings such as latin-1 and utf-8-sig are those that Python users know. */
    private static String encoding(YamlValue entry) {
        String name = entry.text().toLowerCase(Locale.ROOT).replace('_', '-').replaceFirst("-sig$", "");
        try {
            return Charset.forName(name.replace("latin-", "latin").replaceFirst("-([lb]e)$", "$1"))
                    .name();
        } catch (IllegalArgumentException e) {
            throw entry.error("there is no encoding \"" + entry.text()
                    + "\". Usual ones are UTF-8, UTF-16, windows-1252 and ISO-8859-1.");
        }
    }

    private static String delimiter(YamlValue entry) {
        String delimiter = List.of("tab", "\\t").contains(entry.text()) ? "\t" : entry.text();
        if (delimiter.length() != 1 || "\"\r\n".contains(delimiter)) {
            throw entry.error("a delimiter is one character, such as \";\", or the word tab.");
        }
        return delimiter;
    }

    private static String dateFormat(YamlValue entry) {
        if (entry.text().matches("serial_190[04]|unix_(milli)?seconds")) {
            return entry.text();
        }
        try {
            var unused = DateTimeFormatter.ofPattern(entry.text(), Locale.ENGLISH);
            return entry.text();
        } catch (IllegalArgumentException e) {
            throw entry.error(
                    "\"" + entry.text() + "\" is not a date format such as dd/MM/yyyy: " + e.getMessage() + ".");
        }
    }
}
