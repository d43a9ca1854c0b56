package io.starloom.extract.profiling.analysis;

import io.starloom.model.BookkeepingColumns;
import io.starloom.model.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives headers names that any part of a model can use without quotes. */
final class ModelColumnNames {
    private static final Set<String> KEYWORDS =
            Set.of("and as between case cast else end false in is like not null or then true when all".split(" ", -1));
    private static final List<String> BOOKKEEPING = List.of(
            BookkeepingColumns.VERSION,
            BookkeepingColumns.DATE_FROM,
            BookkeepingColumns.DATE_TO,
            BookkeepingColumns.IS_CURRENT);
    private static final int LONGEST = 44;

    private ModelColumnNames() {}

    /** The names differ from each other, and each from every other header. */
    static List<String> of(List<String> headers) {
        List<String> keys = headers.stream().map(Names::key).toList();
        Set<String> taken = new HashSet<>(keys);
        List<String> names = new ArrayList<>();
        for (String header : headers) {
            boolean clashes = Collections.frequency(keys, Names.key(header)) > 1;
            String wanted = plain(clashes ? spellSigns(header) : header, names.size());
            String name = wanted;
            if (clashes || !Names.same(wanted, header)) {
                for (int number = 2; !taken.add(Names.key(name)); number++) {
                    name = wanted + "_" + number;
                }
            }
            names.add(name);
        }
        return names;
    }

    private static String spellSigns(String header) {
        return header.replace("%", " percent ").replace("#", " number ").replaceAll("\\p{Sc}", " amount ");
    }

    private static String plain(String header, int position) {
        String name = Names.snakeCase(Names.key(header).isEmpty() ? spellSigns(header) : header);
        if (name.isEmpty()) {
            return "column_" + (position + 1);
        }
        if (name.codePointCount(0, name.length()) > LONGEST) {
            name = name.substring(0, name.offsetByCodePoints(0, LONGEST)).replaceFirst("_[^_]*$", "");
        }
        String key = Names.key(name);
        if (KEYWORDS.contains(name)
                || key.endsWith("tk")
                || BOOKKEEPING.stream().anyMatch(own -> Names.same(own, key))) {
            return name + "_value";
        }
        return Character.isLetter(name.codePointAt(0))
                ? name
                : (name.matches("(19|20)\\d\\d") ? "year_" : "column_") + name;
    }
}
