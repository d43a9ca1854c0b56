package io.starloom.extract.profiling.draft;

import io.starloom.model.Names;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** Gives out names that differ from each other, as a model compares them. */
final class UniqueNames {
    private final Set<String> taken = new HashSet<>();

    UniqueNames(Collection<String> reserved) {
        reserve(reserved);
    }

    void reserve(Collection<String> names) {
        names.forEach(name -> taken.add(Names.key(name)));
    }

    /** The first of these that is free, or else the last one with a number. */
    String claim(String... wanted) {
        for (String name : wanted) {
            if (taken.add(Names.key(name))) {
                return name;
            }
        }
        for (int number = 2; ; number++) {
            String name = wanted[wanted.length - 1] + "_" + number;
            if (taken.add(Names.key(name))) {
                return name;
            }
        }
    }
}
