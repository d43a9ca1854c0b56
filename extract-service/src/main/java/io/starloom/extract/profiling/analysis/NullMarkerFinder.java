package io.starloom.extract.profiling.analysis;

import static io.starloom.model.sql.Sql.literal;
import static java.util.stream.Collectors.joining;

import io.starloom.model.sql.Sql;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what a file writes where it has no value. */
public final class NullMarkerFinder {
    private static final Set<String> USUAL = Set.of(
            "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "nil", "missing", "\\n", "-", "--", "?", ".", "..");
    private static final String NUMBER_OR_TIME = "[-+($€£ ]*[.,]?[0-9][-0-9.,:/ TZ+%)$€£]*";
    private static final String TIME = "[0-9]+([-./:][0-9]+)*([ T][0-9][-0-9.:Z+ ]*)?";
    private static final Pattern NINES = Pattern.compile("-?9{3,}|-99");
    private static final int MOST_STRAYS = 3;

    /** A few texts in a column that otherwise holds numbers or times. */
    public record Strays(DatasetColumn column, List<String> texts) {}

    private NullMarkerFinder() {}

    /** Usual spellings such as NA among numbers or times, and codes such as -999 that lie far from all other values. */
    public static List<String> of(ProfiledTable table) {
        Stream<String> spelt = table.columns().stream()
                .flatMap(column -> texts(table, column).stream())
                .filter(NullMarkerFinder::isUsual);
        return Stream.concat(spelt, codes(table)).distinct().toList();
    }

    public static boolean isUsual(String text) {
        return USUAL.contains(text.toLowerCase(Locale.ROOT));
    }

    /**
     * All that {@link #of} finds, and the strays that no column of real text has too.
     *
     * @param typedByValues whether a column would change its type without them
     */
    public static List<String> withStrays(ProfiledTable table, Predicate<DatasetColumn> typedByValues) {
        List<Strays> strays = strays(table).stream()
                .filter(each -> typedByValues.test(each.column()))
                .toList();
        List<DatasetColumn> texts = table.columns().stream()
                .filter(column -> column.isText()
                        && strays.stream().noneMatch(each -> each.column().equals(column))
                        && (isCode(column) || texts(table, column).isEmpty()))
                .toList();
        Stream<String> unshared = strays.stream()
                .filter(each -> texts.stream().noneMatch(column -> holdsAny(table, column, each.texts())))
                .flatMap(each -> each.texts().stream());
        return Stream.concat(of(table).stream(), unshared).distinct().toList();
    }

    private static boolean holdsAny(ProfiledTable table, DatasetColumn column, List<String> texts) {
        String values = texts.stream().map(Sql::literal).collect(joining(", "));
        return table.duck()
                        .number("SELECT count(*) FROM %s WHERE %s IN (%s)"
                                .formatted(table.relation(), column.sql(), values))
                > 0;
    }

    /** The columns that a few other texts keep from being measures or times. */
    public static List<Strays> strays(ProfiledTable table) {
        return table.columns().stream()
                .filter(column -> !isCode(column))
                .map(column -> new Strays(column, texts(table, column)))
                .filter(strays -> !strays.texts().isEmpty()
                        && strays.column().distinct() >= 4L * strays.texts().size())
                .toList();
    }

    private static boolean isCode(DatasetColumn column) {
        return NumberClassifier.isNamedAsIdentifier(column) || NameHint.CLASSIFIER.in(column);
    }

    private static List<String> texts(ProfiledTable table, DatasetColumn column) {
        if (!column.isText()) {
            return List.of();
        }
        List<String> texts = table.duck()
                .list(
                        "SELECT DISTINCT %1$s FROM %2$s WHERE NOT regexp_full_match(%1$s, %3$s) ORDER BY 1 LIMIT %4$s"
                                .formatted(
                                        column.sql(),
                                        table.relation(),
                                        literal(NameHint.MOMENT.in(column) ? TIME : NUMBER_OR_TIME),
                                        MOST_STRAYS + 1),
                        row -> row.getString(1));
        return texts.size() <= MOST_STRAYS && texts.size() < column.distinct() ? texts : List.of();
    }

    /** A code is believed if it is all nines, or the lowest value of several columns. */
    private static Stream<String> codes(ProfiledTable table) {
        List<String> outliers = table.columns().stream()
                .filter(column -> column.type().isNumber() && column.distinct() > 3)
                .flatMap(column -> outlier(table, column).stream())
                .toList();
        return outliers.stream()
                .filter(code -> NINES.matcher(code).matches() || Collections.frequency(outliers, code) > 2);
    }

    private static Optional<String> outlier(ProfiledTable table, DatasetColumn column) {
        double least = column.least();
        if (!(least <= -99) || least != Math.rint(least)) {
            return Optional.empty();
        }
        String sql =
                """
                SELECT count(*) FILTER (%1$s = %3$s) > 1 AND min(%1$s) FILTER (%1$s > %3$s) > %3$s / 2
                FROM %2$s
                """.formatted(column.sql(), table.relation(), "(" + column.min().orElseThrow() + ")");
        return table.duck().list(sql, row -> row.getBoolean(1)).get(0)
                ? Optional.of(BigDecimal.valueOf(least).toBigInteger().toString())
                : Optional.empty();
    }
}
