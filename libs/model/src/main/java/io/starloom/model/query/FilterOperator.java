package io.starloom.model.query;

import io.starloom.model.Names;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** How a filter tests a value. The parser, the OpenAPI document and the web app all take the operators from here. */
public enum FilterOperator {
    IN("is", Operand.MEMBERS, Domain.ALL),
    NOT_IN("is not", Operand.MEMBERS, Domain.ALL),
    BETWEEN("is between", Operand.BOUNDS, Domain.ORDERED),
    GT("is above", Operand.BOUND, Domain.ORDERED),
    GE("is at least", Operand.BOUND, Domain.ORDERED),
    LT("is below", Operand.BOUND, Domain.ORDERED),
    LE("is at most", Operand.BOUND, Domain.ORDERED),
    EQ("equals", Operand.MEMBER, Domain.NUMBERS),
    NE("does not equal", Operand.MEMBER, Domain.NUMBERS),
    CONTAINS("contains", Operand.TEXT, Domain.TEXT),
    IS_NULL("is empty", Operand.NONE, Domain.ALL),
    NOT_NULL("is not empty", Operand.NONE, Domain.ALL);

    /** What an operator takes besides its field. */
    public enum Operand {
        NONE,
        /** One of the field's values, or NULL. */
        MEMBER,
        MEMBERS,
        /** A place in the field's order. */
        BOUND,
        BOUNDS,
        /** One text, whatever the field's type. */
        TEXT;

        public boolean allows(int count) {
            return switch (this) {
                case NONE -> count == 0;
                case MEMBER, BOUND, TEXT -> count == 1;
                case BOUNDS -> count == 2;
                case MEMBERS -> true;
            };
        }

        public boolean allowsNull() {
            return this == MEMBER || this == MEMBERS;
        }

        public boolean isOrdered() {
            return this == BOUND || this == BOUNDS;
        }

        public String inWords() {
            return switch (this) {
                case NONE -> "no value";
                case MEMBER, BOUND, TEXT -> "one value";
                case BOUNDS -> "two values";
                case MEMBERS -> "a list of values";
            };
        }
    }

    /** The fields that an operator is offered for. It is accepted on any. */
    public enum Domain {
        ALL,
        ORDERED,
        NUMBERS,
        TEXT
    }

    private final String label;
    private final Operand operand;
    private final Domain domain;

    FilterOperator(String label, Operand operand, Domain domain) {
        this.label = label;
        this.operand = operand;
        this.domain = domain;
    }

    public static Optional<FilterOperator> find(String word) {
        return Stream.of(values())
                .filter(operator -> Names.same(operator.name(), word))
                .findFirst();
    }

    public static List<String> words() {
        return Stream.of(values()).map(FilterOperator::toString).toList();
    }

    /** The words that people read between the field and the value. */
    public String label() {
        return label;
    }

    public Operand operand() {
        return operand;
    }

    public Domain domain() {
        return domain;
    }

    /** The word that a filter has as its {@code op}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
