package io.starloom.extract.profiling.analysis;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a column of numbers' kind: by its name where that is telling, and otherwise by its values. */
final class NumberClassifier {
    private static final Pattern UNIT_OF_A_READING = Pattern.compile("°|[(\\[][^)\\]]*/");
    private static final int FEW = 5;
    private static final int MOST_CLASSES = 12;

    private NumberClassifier() {}

    static Optional<ColumnKind> byName(DatasetColumn column) {
        if (column.isPercentage()) {
            return Optional.of(ColumnKind.RATIO);
        }
        if (isPeriod(column)) {
            return Optional.of(ColumnKind.PERIOD);
        }
        if (isNamedAsIdentifier(column)) {
            return Optional.of(ColumnKind.IDENTIFIER);
        }
        if (column.isInteger()
                && NameHint.CLASSIFIER.ends(column.header())
                && (!isNamedAsAmount(column) || column.distinct() <= MOST_CLASSES)) {
            return Optional.of(ColumnKind.CATEGORY);
        }
        if (NameHint.RUNNING.in(column) || NameHint.LEVEL.in(column)) {
            // A stock level adds up over shops, though a water level does not, nor a stock price.
            String rest = column.header().replaceAll("(?i)level", "");
            return Optional.of(
                    NameHint.RATIO.in(rest) || NameHint.PRICE.in(rest) ? ColumnKind.RATIO : ColumnKind.LEVEL);
        }
        if (isRatio(column)) {
            return Optional.of(ColumnKind.RATIO);
        }
        return isNamedAsAmount(column) ? Optional.of(ColumnKind.AMOUNT) : Optional.empty();
    }

    static ColumnKind byValues(DatasetColumn column) {
        if (PeriodColumns.isPeriod(column)) {
            return column.isWithin(-1, 1) ? ColumnKind.RATIO : ColumnKind.AMOUNT;
        }
        if (!column.isInteger()) {
            boolean likeMoney = column.type().scale() <= 2 && column.type().scale() > 0 && !column.isWithin(-100, 100);
            return likeMoney || (isPlural(column) && !column.isWithin(-1, 1)) ? ColumnKind.AMOUNT : ColumnKind.RATIO;
        }
        if (column.isWithin(0, 1)) {
            return ColumnKind.FLAG;
        }
        if (column.isWithin(1900, 2100) || column.isWithin(19_000_101, 21_001_231)) {
            return ColumnKind.PERIOD;
        }
        if (isPlural(column)) {
            return ColumnKind.AMOUNT;
        }
        if (countsRows(column) || looksLikeCodes(column)) {
            return ColumnKind.IDENTIFIER;
        }
        boolean scale = column.isWithin(1, 10) && column.values() > 2 * column.distinct();
        return scale ? ColumnKind.RATIO : ColumnKind.AMOUNT;
    }

    static boolean isNamedAsIdentifier(DatasetColumn column) {
        List<String> words = NameHint.of(column.header());
        if (words.isEmpty()) {
            return column.header().contains("#");
        }
        String last = words.get(words.size() - 1);
        // A data frame writes 1001.0 in a column that has a gap.
        boolean padded = words.size() > 1
                && Stream.of(column.min(), column.max())
                        .allMatch(end -> end.orElse("").endsWith(".0"));
        boolean whole = !column.type().isNumber() || column.type().scale() == 0 || padded;
        boolean counted =
                NameHint.QUANTITY.has(last) && (words.size() == 1 ? !column.isUnique() : NameHint.TOTAL.in(column));
        boolean gas = last.equals("no") && (!whole || column.name().matches(".*no\\d"));
        return (NameHint.IDENTIFIER.has(last) && !counted && !gas)
                || NameHint.LEADING_IDENTIFIER.has(words.get(0))
                || column.header().endsWith("#")
                || (whole && NameHint.STANDARD_CODE.in(column) && (words.size() == 1 || !isNamedAsAmount(column)))
                || (column.isInteger() && last.endsWith("id") && !NameHint.NOT_AN_ID.has(last))
                || (column.isInteger() && words.size() == 1 && isThing(last));
    }

    private static boolean isThing(String word) {
        return (NameHint.ENTITY.has(word) || NameHint.DOCUMENT.has(word))
                && !NameHint.FLOW.has(word)
                && !NameHint.QUANTITY.has(word)
                && !word.equals("sale");
    }

    private static boolean isNamedAsAmount(DatasetColumn column) {
        return NameHint.FLOW.in(column) || NameHint.QUANTITY.in(column) || NameHint.TOTAL.in(column);
    }

    private static boolean isRatio(DatasetColumn column) {
        boolean fraction = !column.isInteger() && column.isWithin(-1, 1);
        return NameHint.RATIO.in(column)
                || UNIT_OF_A_READING.matcher(column.header()).find()
                || (NameHint.PRICE.in(column) && !NameHint.TOTAL.in(column))
                || (NameHint.REDUCTION.in(column)
                        && (fraction || (column.isWithin(-100, 100) && !isNamedAsAmount(column))));
    }

    private static boolean isPeriod(DatasetColumn column) {
        if (column.type().scale() > 0 || NameHint.FLOW.in(column) || NameHint.RATIO.in(column) || isPlural(column)) {
            return NameHint.YEAR.in(column) && column.isWithin(1900, 2100);
        }
        return (NameHint.YEAR.in(column) && (column.isWithin(1000, 2200) || column.isWithin(190_001, 210_012)))
                || (NameHint.MOMENT.in(column) && column.least() >= 190_001)
                || Stream.of(NameHint.YEAR, NameHint.QUARTER, NameHint.MONTH, NameHint.OTHER_PERIOD)
                        .anyMatch(period -> period.isAllOf(column)
                                || (period.ends(column.header())
                                        && column.isWithin(0, 53)
                                        && !isNamedAsAmount(column)));
    }

    static boolean isPlural(DatasetColumn column) {
        return column.name().matches(".*\\p{L}{2}[^su_]s(_\\d+)?");
    }

    private static boolean countsRows(DatasetColumn column) {
        boolean dense = column.greatest() - column.least() < 1.2 * column.values();
        return column.isUnique() && dense && (column.values() >= FEW || column.position() == 0);
    }

    /** Amounts spread over magnitudes. Codes are all as long as each other. */
    private static boolean looksLikeCodes(DatasetColumn column) {
        int digits = column.max().orElse("").length();
        return column.values() >= FEW
                && column.varies()
                && column.least() >= 10_000
                && column.min().orElse("").length() == digits
                && (digits >= 8 || column.greatest() < 1.2 * column.least());
    }
}
