package io.starloom.extract.typing;

import io.starloom.extract.spelling.DateOrder;
import io.starloom.extract.spelling.Numeral;
import io.starloom.extract.table.CellColumn;
import io.starloom.extract.table.CellTable;
import io.starloom.extract.workspace.ReadJob;
import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.reading.UsedColumn;
import io.starloom.model.reading.UsedColumn.Use;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Gives the columns of one file their types: the declared one, else by their use, else by all of their values. */
public final class TypeInference {
    /** A few cells cannot prove a type, but one of them can rule it out, which spares text a look at the rest. */
    private static final int PROBED = 16;

    private static final Set<String> TRUTH_VALUES = Set.of("true", "false");

    private final ReadJob job;
    private final CellTable table;
    private final NullMarkers nulls;
    private final ZoneId zone;
    private final FileSpellings fileSpellings;

    public TypeInference(ReadJob job, CellTable table, List<String> nulls, ZoneId zone) {
        this.job = job;
        this.table = table;
        this.nulls = new NullMarkers(nulls);
        this.zone = zone;
        this.fileSpellings = new FileSpellings(table.columns().stream()
                .map(column -> scan(column, column.header(), false))
                .toList());
    }

    /** Fails with {@code AMBIGUOUS_INPUT} if the file leaves the column's spelling open */
    public TypedColumn of(CellColumn column, UsedColumn used) {
        try {
            return type(column, used);
        } catch (AmbiguousSpelling.Found found) {
            throw new StarloomException(ErrorCode.AMBIGUOUS_INPUT, found.ambiguity.message());
        }
    }

    /** Types a column that no model speaks of. Where the file leaves its spelling open, it is text. */
    public TypedColumn ofUnused(CellColumn column, String name, Consumer<AmbiguousSpelling> ambiguities) {
        try {
            return type(column, new UsedColumn(name, Optional.empty(), Use.ANY, false));
        } catch (AmbiguousSpelling.Found found) {
            ambiguities.accept(found.ambiguity);
            return TypedColumn.text(scan(column, name, false).written());
        }
    }

    private TypedColumn type(CellColumn column, UsedColumn used) {
        Optional<Type> stored = column.storedType()
                .filter(type -> suits(type, used.use()))
                // As text, "9.50" would be larger than "10.25".
                .filter(type -> !(column.quoted() && used.comparedBySize()));
        Optional<Type> type = used.declared().or(() -> stored);
        ColumnScan scan = scan(column, used.name(), type.isPresent() || used.use() != Use.ANY);
        List<String> first = used.declared().isPresent() ? List.of() : scan.sample(PROBED);
        if (used.declared().isEmpty() && first.isEmpty()) {
            return TypedColumn.withoutValues(scan.written(), true);
        }
        if (used.use() == Use.ANY && column.storedType().isEmpty()) {
            LostDigitsCheck.note(scan);
        }
        if (type.map(Type::isNumber).orElse(used.use() == Use.NUMBER)) {
            return new NumberTypeInference(scan, fileSpellings).type(type).orElseThrow();
        }
        if (type.map(Type::isTime).orElse(used.use() == Use.TIME)) {
            return new TimeTypeInference(scan, zone, fileSpellings).type(type).orElseThrow();
        }
        Optional<TypedColumn> typed = type.isEmpty()
                ? byValues(scan, first)
                : type.filter(Type.BOOLEAN::equals).map(any -> booleans(scan.written(), false));
        return typed.orElseGet(() -> TypedColumn.text(scan.written()));
    }

    private Optional<TypedColumn> byValues(ColumnScan scan, List<String> first) {
        Optional<TypedColumn> typed = Optional.empty();
        TimeCellParser times = TimeCellParser.of(scan);
        if (first.stream()
                .allMatch(cell -> Stream.of(DateOrder.values())
                        .anyMatch(order -> times.read(cell, order).isPresent()))) {
            typed = new TimeTypeInference(scan, zone, fileSpellings).type(Optional.empty());
        }
        if (typed.isEmpty()
                && first.stream().allMatch(cell -> Numeral.parse(cell).isPresent())) {
            typed = new NumberTypeInference(scan, fileSpellings).type(Optional.empty());
        }
        if (first.stream().allMatch(TypeInference::isTruthValue)
                && scan.allDistinct("true", cell -> isTruthValue(cell.text()))) {
            typed = Optional.of(booleans(scan.written(), true));
        }
        return typed;
    }

    private static boolean isTruthValue(String cell) {
        return TRUTH_VALUES.contains(cell.toLowerCase(Locale.ROOT));
    }

    private static TypedColumn booleans(CellConversion written, boolean allFit) {
        // As IN lists these would be joins, after which a file's rows have to be numbered on one thread.
        String value = """
                CASE WHEN regexp_full_match(%1$s, 'true|t|yes|y|1|1\\.0|on|wahr|ja|vrai|oui|sim|sí|si|verdadeiro|verdadero')
                     THEN true
                     WHEN regexp_full_match(%1$s, 'false|f|no|n|0|0\\.0|off|falsch|nein|faux|non|não|falso')
                     THEN false END""".formatted(written.plain());
        CellConversion lowered = written.respelled("lower(" + written.text() + ")");
        return new TypedColumn(lowered, Type.BOOLEAN, value, Optional.empty(), 0, allFit, OptionalInt.empty());
    }

    private static boolean suits(Type type, Use use) {
        return switch (use) {
            case ANY -> true;
            case NUMBER -> type.isNumber();
            case TIME -> type.isTime();
        };
    }

    private ColumnScan scan(CellColumn column, String name, boolean certain) {
        return new ColumnScan(job, table, nulls, column, name, certain);
    }
}
