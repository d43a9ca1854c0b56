package io.starloom.semantic.plan;

import io.starloom.model.CalendarField;
import io.starloom.model.Type;
import io.starloom.model.expression.Expression;
import io.starloom.model.expression.Expression.Literal;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A typed value that a plan works out for each row. */
public sealed interface Scalar {
    Type type();

    /** A column of a table, step or alias. The relation is empty where a node has just one input. */
    record ColumnRef(String relation, String name, Type type) implements Scalar {}

    /** Stands for all columns of a relation, among a node's outputs. */
    record AllColumns(String relation) implements Scalar {
        @Override
        public Type type() {
            return Type.NULL;
        }
    }

    /** A value from the model or the planner, which is written into the SQL. */
    record Constant(Literal value) implements Scalar {
        @Override
        public Type type() {
            return value.type();
        }
    }

    /** A value that a user sent, which is bound and never becomes SQL. */
    record Parameter(Literal value) implements Scalar {
        @Override
        public Type type() {
            return value.type();
        }
    }

    /** A function or an operator. Its syntax has a {@code %s} for each operand, and never holds a name or a value. */
    record Apply(String syntax, Type type, List<Scalar> operands) implements Scalar {}

    /** The value in a type that holds it. */
    record Widened(Scalar value, Type type) implements Scalar {}

    record CalendarValue(CalendarField field, Scalar time) implements Scalar {
        @Override
        public Type type() {
            return field.type();
        }
    }

    /** An expression from the model, with the value of each name and analytic call in it. */
    record Formula(Expression expression, Map<Expression, Scalar> operands, Type type) implements Scalar {}

    /** A window function. With an order, it covers the rows up to this one and its ties. */
    record Over(Scalar function, List<Scalar> partition, List<SortKey> order) implements Scalar {
        @Override
        public Type type() {
            return function.type();
        }
    }

    /** A column of a node's one input. */
    static Scalar column(String name, Type type) {
        return new ColumnRef("", name, type);
    }

    static Scalar apply(Type type, String syntax, Scalar... operands) {
        return new Apply(syntax, type, List.of(operands));
    }

    static Scalar test(String syntax, Scalar... operands) {
        return apply(Type.BOOLEAN, syntax, operands);
    }

    /** Any number of operands, as in {@code join(type, "(", " OR ", ")", operands)}. */
    static Scalar join(Type type, String before, String between, String after, List<Scalar> operands) {
        return new Apply(
                before + String.join(between, Collections.nCopies(operands.size(), "%s")) + after, type, operands);
    }

    static Scalar nullValue() {
        return new Constant(Literal.NULL);
    }

    static Scalar constant(long number) {
        return new Constant(Literal.of(BigDecimal.valueOf(number)));
    }

    static Scalar constant(String text) {
        return new Constant(Literal.of(text));
    }

    default Scalar to(Type wider) {
        return type().equals(wider) ? this : new Widened(this, wider);
    }

    default PlanNode.Output as(String name) {
        return new PlanNode.Output(name, this);
    }
}
