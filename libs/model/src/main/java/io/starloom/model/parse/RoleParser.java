package io.starloom.model.parse;

import io.starloom.model.Dimension;
import io.starloom.model.Named;
import io.starloom.model.Names;
import io.starloom.model.Role;
import io.starloom.model.SourcedDimension;
import io.starloom.model.expression.Expression;
import java.util.ArrayList;
import java.util.List;

/** Reads a fact's {@code dimensions}, and a dimension's {@code parents}. */
final class RoleParser {
    private RoleParser() {}

    /** Each role's column is reserved among the table's {@code columns}. */
    static List<Role> parse(List<YamlValue> entries, List<Dimension> dimensions, Namespace columns) {
        List<Role> roles = new ArrayList<>();
        for (YamlValue entry : entries) {
            YamlSection section = section(entry);
            Dimension dimension = dimension(entry, dimensions);
            List<Expression> key = RowExpressions.key(section.required("key").items());
            List<String> parts = dimension instanceof SourcedDimension sourced
                    ? Names.of(sourced.key())
                    : List.of("a date or a time");
            if (key.size() != parts.size()) {
                throw section.required("key")
                        .error("the dimension \"" + dimension.name() + "\" is found by " + parts
                                + ", so this key needs " + parts.size() + (parts.size() == 1 ? " part" : " parts")
                                + ", not " + key.size() + ".");
            }
            Role.Missing missing = section.optional("missing")
                    .map(word -> word.oneOf(Role.Missing.class))
                    .orElse(Role.Missing.UNKNOWN);
            Role role =
                    new Role(new Namespace().claim(entry, "role"), section.caption(), dimension.name(), key, missing);
            columns.claim(entry, role.column(), "role's column");
            roles.add(role);
        }
        return List.copyOf(roles);
    }

    /** The dimension that a role plays: the one that it names, or else the one with its own name. */
    static <T extends Named> T dimension(YamlValue role, List<T> dimensions) {
        return section(role)
                .optional("dimension")
                .map(name -> name.reference("dimension", dimensions))
                .orElseGet(() -> role.find("dimension", role.name(), dimensions));
    }

    private static YamlSection section(YamlValue role) {
        return role.section("dimension", "key", "missing", "label", "description");
    }
}
