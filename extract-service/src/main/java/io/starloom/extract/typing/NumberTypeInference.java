package io.starloom.extract.typing;

import io.starloom.extract.spelling.DecimalMark;
import io.starloom.extract.table.CellStatistics;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Types a column as numbers. Java looks at its cells only if they are not all plain. */
record NumberTypeInference(ColumnScan scan, FileSpellings fileSpellings) {

    /** Empty if the model does not say that the column holds numbers, and a cell says otherwise. */
    Optional<TypedColumn> type(Optional<Type> declared) {
        CellConversion plain = withMark(DecimalMark.POINT);
        NumberStatistics written = NumberStatistics.of(scan, scan.written());
        boolean pointIsSure = stated().map(DecimalMark.POINT::equals).orElse(written.pointShown());
        if (written.allPlain() && (written.scale() == 0 || pointIsSure)) {
            return typed(scan.guarded(plain, NumberStatistics.isPlainSql(plain.text())), written, declared);
        }
        NumberSpellingDetector detector = new NumberSpellingDetector();
        boolean quantities =
                scan.allDistinct("NOT " + scan.column().isNumberSql(), cell -> detector.add(cell) || scan.certain());
        if (!scan.certain() && !(quantities && detector.isUniform())) {
            return Optional.empty();
        }
        DecimalMark mark = stated().orElseGet(() -> decide(detector.fits()));
        if (mark == DecimalMark.COMMA && detector.fits().matters()) {
            scan.note("decimal comma");
        }
        if (!detector.unit().isEmpty()) {
            scan.note("numbers in " + detector.unit());
        }
        CellConversion conversion = withMark(mark);
        String needsNoChange = mark == DecimalMark.POINT
                ? NumberStatistics.isPlainSql(conversion.text())
                : scan.column().isNumberSql();
        String respell = scan.job().workspace().define(detector.respelling(mark));
        CellConversion respelled = conversion.respelled(
                "CASE WHEN %1$s THEN %2$s ELSE %3$s(%2$s) END".formatted(needsNoChange, conversion.text(), respell));
        if (detector.unit().equals("%") && mixesInFractions(respelled)) {
            return Optional.empty();
        }
        return typed(respelled, NumberStatistics.of(scan, respelled), declared);
    }

    /** Beside 12%, a bare 0.15 may be 15%, as a workbook stores it. Fails if the column has to be numbers. */
    private boolean mixesInFractions(CellConversion conversion) {
        String sql = """
                SELECT %1$s, _line FROM %3$s
                WHERE NOT regexp_matches(%1$s, '[%%％]') AND abs(nullif(TRY_CAST(%2$s AS DOUBLE), 0)) <= 1
                ORDER BY _line LIMIT 1
                """.formatted(conversion.text(), conversion.plain(), conversion.data(scan.table()));
        List<String> found = scan.job()
                .duck()
                .list(
                        sql,
                        row -> "line " + row.getLong(2) + ", column " + scan.name() + ": "
                                + ReadJob.quote(row.getString(1))
                                + " is among cells with %, so it could be a percentage or a fraction. Write them all alike");
        if (!found.isEmpty() && scan.certain()) {
            throw scan.job().error(ErrorCode.AMBIGUOUS_INPUT, found.get(0) + ".");
        }
        found.forEach(scan.job()::note);
        return !found.isEmpty();
    }

    private CellConversion withMark(DecimalMark mark) {
        return CellConversion.asWritten(scan.column(), scan.nulls().textSql(scan.column(), Optional.of(mark)));
    }

    private Optional<DecimalMark> stated() {
        return scan.column().storedType().filter(Type::isNumber).isPresent()
                ? Optional.of(DecimalMark.POINT)
                : scan.job().options().decimal().map(DecimalMark::of);
    }

    private DecimalMark decide(SpellingFits<DecimalMark> fits) {
        return fits.settled()
                .or(() ->
                        fits.isSplit() ? Optional.empty() : fileSpellings.mark().or(scan.table()::usualMark))
                .orElseThrow(() -> scan.leftOpen(
                        fits.example(),
                        "could have a decimal point or a decimal comma, and the file does not settle which."
                                + " Set decimal: \",\" or decimal: \".\" on the input.",
                        "decimal",
                        ","));
    }

    private Optional<TypedColumn> typed(
            CellConversion conversion, NumberStatistics statistics, Optional<Type> declared) {
        if (!scan.certain() && (!statistics.allPlain() || (statistics.scale() == 0 && statistics.beyond64Bits()))) {
            return Optional.empty();
        }
        if (declared.isEmpty() && statistics.numbers() == 0) {
            return Optional.of(TypedColumn.withoutValues(conversion, statistics.allPlain()));
        }
        Type type = declared.orElseGet(statistics::narrowest);
        if (declared.isEmpty() && type.equals(Type.DOUBLE)) {
            scan.note("more than 38 digits fit no decimal, so its numbers are doubles, which keep about 15");
        }
        String value = TypedColumn.castSql(conversion, type);
        boolean rounds = type.kind() == Type.Kind.DECIMAL && type.scale() > 0;
        if (type.equals(Type.DOUBLE) && !statistics.fits(type)) {
            value = "CASE WHEN isfinite(%1$s) THEN %1$s END".formatted(value);
        } else if (!type.equals(Type.DOUBLE) && !rounds && (statistics.scale() > 0 || !conversion.isAsWritten())) {
            value = "CASE WHEN NOT %s THEN %s END".formatted(hasDigitsPast(0, conversion), value);
        } else if (rounds && statistics.scale() > type.scale()) {
            noteRounding(conversion, type);
        }
        int wholeDigits = statistics.fits(type) || type.equals(Type.DOUBLE)
                ? statistics.wholeDigits()
                : Math.min(statistics.wholeDigits() + (rounds ? 1 : 0), type.wholeDigits());
        return Optional.of(new TypedColumn(
                conversion,
                type,
                value,
                Optional.empty(),
                wholeDigits,
                statistics.allPlain() && statistics.fits(type),
                spareZeros(conversion, type)));
    }

    private OptionalInt spareZeros(CellConversion conversion, Type type) {
        if (type.equals(Type.INTEGER) && conversion.isAsWritten()) {
            return TypedColumn.VERBATIM;
        }
        return scan.cellStatistics(conversion)
                .flatMap(CellStatistics::numbers)
                .filter(numbers -> type.kind() == Type.Kind.DECIMAL && type.scale() == numbers.scale())
                .map(CellStatistics.Numbers::spareZeros)
                .orElse(OptionalInt.empty());
    }

    private void noteRounding(CellConversion conversion, Type type) {
        long rounded = scan.aggregate(
                "count(*) FILTER (" + hasDigitsPast(type.scale(), conversion) + ")", conversion, row -> row.getLong(1));
        if (rounded > 0) {
            scan.note(rounded + (rounded == 1 ? " value" : " values") + " rounded to " + type);
        }
    }

    private static String hasDigitsPast(int scale, CellConversion conversion) {
        return "regexp_matches(%s, '\\.\\d{%s,}[1-9]')".formatted(conversion.plain(), scale);
    }
}
