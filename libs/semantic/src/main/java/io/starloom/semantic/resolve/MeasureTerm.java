package io.starloom.semantic.resolve;

import io.starloom.model.Type;
import io.starloom.model.expression.Expression;
import io.starloom.model.sql.Typed;
import io.starloom.semantic.catalog.FactMeasure;
import io.starloom.semantic.catalog.Field;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A measure in one context, with every name and analytic function in it resolved to the rows that it reads. */
public sealed interface MeasureTerm {
    Type type();

    /** The aggregates that its value is computed from. */
    Stream<Aggregated> aggregates();

    /** The facts' measures that it names, also where the context leaves it no use for them. */
    Stream<FactMeasure> named();

    /** Whether every part of it has a meaning in its context. */
    default boolean isDefined() {
        return this instanceof Derived derived
                ? derived.operands().values().stream().allMatch(MeasureTerm::isDefined)
                : !(this instanceof Undefined);
    }

    /**
     * A fact's measure over some of its rows.
     *
     * @param bringsCells whether the cells in which it has facts are among the answer's
     */
    record Aggregated(FactMeasure measure, FactSelection rows, Optional<TimeWindow> window, boolean bringsCells)
            implements MeasureTerm {
        @Override
        public Type type() {
            return measure.type();
        }

        @Override
        public Stream<Aggregated> aggregates() {
            return Stream.of(this);
        }

        @Override
        public Stream<FactMeasure> named() {
            return Stream.of(measure);
        }
    }

    /**
     * An expression over other terms.
     *
     * @param operands the term for each name and analytic call in it
     * @param shape its type, and its value if that is a constant; the SQL means nothing
     */
    record Derived(Expression expression, Map<Expression, MeasureTerm> operands, Typed shape) implements MeasureTerm {
        @Override
        public Type type() {
            return shape.type();
        }

        @Override
        public Stream<Aggregated> aggregates() {
            return operands.values().stream().flatMap(MeasureTerm::aggregates);
        }

        @Override
        public Stream<FactMeasure> named() {
            return operands.values().stream().flatMap(MeasureTerm::named);
        }
    }

    /** NULL in the argument's type, for a function of time in a context that has no time. */
    record Undefined(MeasureTerm argument) implements MeasureTerm {
        @Override
        public Type type() {
            return argument.type();
        }

        @Override
        public Stream<Aggregated> aggregates() {
            return Stream.empty();
        }

        @Override
        public Stream<FactMeasure> named() {
            return argument.named();
        }
    }

    /**
     * Seats by highest averages, added up for each cell.
     *
     * @param cellVotes the votes in the answer's own context; they bring the cells, so a member with no seat is shown
     * @param votes by constituency and member
     * @param seats by constituency
     * @param versions the votes by the fields that describe each member too, for each of its versions
     * @param shown the filters on the members whose seats are added up
     */
    record SeatAllocation(
            List<Field> fields,
            MeasureTerm cellVotes,
            Operand votes,
            Operand seats,
            Optional<Versions> versions,
            List<Predicate> shown)
            implements MeasureTerm {

        /** A number, in a context of its own. */
        public record Operand(EvaluationContext context, MeasureTerm term, Type type) {}

        public record Versions(Field version, Operand votes) {}

        @Override
        public Type type() {
            return Type.INTEGER;
        }

        @Override
        public Stream<Aggregated> aggregates() {
            return cellVotes.aggregates();
        }

        @Override
        public Stream<FactMeasure> named() {
            return cellVotes.named();
        }
    }
}
