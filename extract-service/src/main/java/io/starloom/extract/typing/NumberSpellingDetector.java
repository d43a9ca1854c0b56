package io.starloom.extract.typing;

import io.starloom.extract.spelling.DecimalMark;
import io.starloom.extract.spelling.Numeral;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** What the cells of a column that is not all plain numbers say about its spelling. */
final class NumberSpellingDetector {
    private final SpellingFits<DecimalMark> fits = new SpellingFits<>(DecimalMark.values());
    private final Map<String, Long> units = new TreeMap<>();
    private boolean beyondZeroAndOne;
    private boolean truthValues;

    /** Counts a cell, and tells whether it is a quantity, and so no reason to take the column for text */
    boolean add(SpellingFits.Cell cell) {
        Optional<Numeral> numeral = Numeral.parse(cell.text());
        numeral.map(Numeral::unit)
                .filter(unit -> !unit.isEmpty())
                .ifPresent(unit -> units.merge(unit, cell.count(), Long::sum));
        beyondZeroAndOne |=
                numeral.isPresent() && !cell.text().equals("0") && !cell.text().equals("1");
        truthValues |= truth(cell.text()).isPresent();
        return fits.add(cell, mark -> numeral.flatMap(number -> number.value(mark)))
                && !numeral.orElseThrow().looksLikeCode();
    }

    SpellingFits<DecimalMark> fits() {
        return fits;
    }

    boolean isUniform() {
        return fits.oneFitsAll() && units.size() <= 1;
    }

    /** The commonest unit, or empty text. A number in any other is a misfit: dollars and euros do not add up. */
    String unit() {
        return units.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
    }

    /** What gives a cell's plain spelling. */
    Function<String, Optional<String>> respelling(DecimalMark mark) {
        String unit = unit();
        boolean counted = truthValues && !beyondZeroAndOne;
        return text -> Numeral.parse(text)
                .filter(numeral -> numeral.unit().isEmpty() || numeral.unit().equals(unit))
                .flatMap(numeral -> numeral.value(mark))
                .map(BigDecimal::toPlainString)
                .or(() -> counted ? truth(text) : Optional.empty());
    }

    private static Optional<String> truth(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true" -> Optional.of("1");
            case "false" -> Optional.of("0");
            default -> Optional.empty();
        };
    }
}
