package io.starloom.extract.typing;

import io.starloom.extract.spelling.DecimalMark;
import io.starloom.extract.table.Traits;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Types a column as numbers. Java looks at its cells only if they are not all plain. */
record NumberTyping(ColumnScan scan, Evidence evidence) {

    /** Empty if the model does not say that the column holds numbers, and a cell says otherwise. */
    Optional<TypedColumn> type(Optional<Type> declared) {
        Spelled plain = withMark(DecimalMark.POINT);
        NumberCensus written = NumberCensus.of(scan, scan.written());
        boolean pointIsSure = stated().map(DecimalMark.POINT::equals).orElse(written.pointShown());
        if (written.allPlain() && (written.scale() == 0 || pointIsSure)) {
            return typed(scan.guarded(plain, NumberCensus.isPlainSql(plain.text())), written, declared);
        }
        NumberSurvey survey = new NumberSurvey();
        boolean quantities =
                scan.allDistinct("NOT " + scan.column().isNumberSql(), cell -> survey.add(cell) || scan.certain());
        if (!scan.certain() && !(quantities && survey.isUniform())) {
            return Optional.empty();
        }
        DecimalMark mark = stated().orElseGet(() -> decide(survey.ballot()));
        if (mark == DecimalMark.COMMA && survey.ballot().matters()) {
            scan.note("decimal comma");
        }
        if (!survey.unit().isEmpty()) {
            scan.note("numbers in " + survey.unit());
        }
        Spelled spelled = withMark(mark);
        String needsNoChange = mark == DecimalMark.POINT
                ? NumberCensus.isPlainSql(spelled.text())
                : scan.column().isNumberSql();
        String respell = scan.job().workspace().define(survey.respelling(mark));
        Spelled respelled = spelled.respelled(
                "CASE WHEN %1$s THEN %2$s ELSE %3$s(%2$s) END".formatted(needsNoChange, spelled.text(), respell));
        if (survey.unit().equals("%") && mixesInFractions(respelled)) {
            return Optional.empty();
        }
        return typed(respelled, NumberCensus.of(scan, respelled), declared);
    }

    /** Beside 12%, a bare 0.15 may be 15%, as a workbook stores it. Fails if the column has to be numbers. */
    private boolean mixesInFractions(Spelled spelled) {
        String sql = """
                SELECT %1$s, _line FROM %3$s
                WHERE NOT regexp_matches(%1$s, '[%%％]') AND abs(nullif(TRY_CAST(%2$s AS DOUBLE), 0)) <= 1
                ORDER BY _line LIMIT 1
                """.formatted(spelled.text(), spelled.plain(), spelled.data(scan.table()));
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

    private Spelled withMark(DecimalMark mark) {
        return Spelled.asWritten(scan.column(), scan.nulls().textSql(scan.column(), Optional.of(mark)));
    }

    private Optional<DecimalMark> stated() {
        return scan.column().storedType().filter(Type::isNumber).isPresent()
                ? Optional.of(DecimalMark.POINT)
                : scan.job().options().decimal().map(DecimalMark::of);
    }

    private DecimalMark decide(Ballot<DecimalMark> ballot) {
        return ballot.winner()
                .or(() -> ballot.isSplit() ? Optional.empty() : evidence.mark().or(scan.table()::usualMark))
                .orElseThrow(() -> scan.leftOpen(
                        ballot.example(),
                        "could have a decimal point or a decimal comma, and the file does not settle which."
                                + " Set decimal: \",\" or decimal: \".\" on the input.",
                        "decimal",
                        ","));
    }

    private Optional<TypedColumn> typed(Spelled spelled, NumberCensus census, Optional<Type> declared) {
        if (!scan.certain() && (!census.allPlain() || (census.scale() == 0 && census.beyond64Bits()))) {
            return Optional.empty();
        }
        if (declared.isEmpty() && census.numbers() == 0) {
            return Optional.of(TypedColumn.withoutValues(spelled, census.allPlain()));
        }
        Type type = declared.orElseGet(census::narrowest);
        if (declared.isEmpty() && type.equals(Type.DOUBLE)) {
            scan.note("more than 38 digits fit no decimal, so its numbers are doubles, which keep about 15");
        }
        String value = TypedColumn.castSql(spelled, type);
        boolean rounds = type.kind() == Type.Kind.DECIMAL && type.scale() > 0;
        if (type.equals(Type.DOUBLE) && !census.fits(type)) {
            value = "CASE WHEN isfinite(%1$s) THEN %1$s END".formatted(value);
        } else if (!type.equals(Type.DOUBLE) && !rounds && (census.scale() > 0 || !spelled.isAsWritten())) {
            value = "CASE WHEN NOT %s THEN %s END".formatted(hasDigitsPast(0, spelled), value);
        } else if (rounds && census.scale() > type.scale()) {
            noteRounding(spelled, type);
        }
        int wholeDigits = census.fits(type) || type.equals(Type.DOUBLE)
                ? census.wholeDigits()
                : Math.min(census.wholeDigits() + (rounds ? 1 : 0), type.wholeDigits());
        return Optional.of(new TypedColumn(
                spelled,
                type,
                value,
                Optional.empty(),
                wholeDigits,
                census.allPlain() && census.fits(type),
                spareZeros(spelled, type)));
    }

    private OptionalInt spareZeros(Spelled spelled, Type type) {
        if (type.equals(Type.INTEGER) && spelled.isAsWritten()) {
            return TypedColumn.VERBATIM;
        }
        return scan.traits(spelled)
                .flatMap(Traits::numbers)
                .filter(numbers -> type.kind() == Type.Kind.DECIMAL && type.scale() == numbers.scale())
                .map(Traits.Numbers::spareZeros)
                .orElse(OptionalInt.empty());
    }

    private void noteRounding(Spelled spelled, Type type) {
        long rounded = scan.aggregate(
                "count(*) FILTER (" + hasDigitsPast(type.scale(), spelled) + ")", spelled, row -> row.getLong(1));
        if (rounded > 0) {
            scan.note(rounded + (rounded == 1 ? " value" : " values") + " rounded to " + type);
        }
    }

    private static String hasDigitsPast(int scale, Spelled spelled) {
        return "regexp_matches(%s, '\\.\\d{%s,}[1-9]')".formatted(spelled.plain(), scale);
    }
}
