package io.starloom.model.expression;

import io.starloom.model.Type;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Stream;

/** A parsed expression of the portable SQL subset. */
public sealed interface Expression {

    /** Parses an expression, or throws {@code INVALID_MODEL} with what is wrong in it. */
    static Expression parse(String text) {
        return ExpressionParser.read(text);
    }

    /** The expressions directly within this one. */
    default List<Expression> operands() {
        return List.of();
    }

    /** This expression and all within it. */
    default Stream<Expression> walk() {
        return Stream.concat(Stream.of(this), operands().stream().flatMap(Expression::walk));
    }

    /** The names that this expression refers to. */
    default Stream<String> names() {
        return walk().filter(Name.class::isInstance).map(name -> ((Name) name).name());
    }

    /** A column; in a calculated measure, a measure, a role or a field such as {@code date.year}. */
    record Name(String name) implements Expression {}

    /** A constant. The text is the value itself, without quotes; a number is in plain digits. */
    record Literal(Type type, String text) implements Expression {
        public static final Literal NULL = new Literal(Type.NULL, "NULL");

        public static Literal of(String text) {
            return new Literal(Type.TEXT, text);
        }

        public static Literal of(BigDecimal value) {
            BigDecimal number = value.setScale(Math.max(value.scale(), 0));
            int wholeDigits = Math.max(number.precision() - number.scale(), 1);
            if (wholeDigits + number.scale() > Type.MAX_PRECISION) {
                throw ExpressionParser.invalid("a number may have 38 digits at most.");
            }
            boolean integer = number.scale() == 0 && number.toBigInteger().bitLength() < Long.SIZE;
            return new Literal(
                    integer ? Type.INTEGER : Type.decimalOf(wholeDigits, number.scale()), number.toPlainString());
        }

        /** A date or a timestamp, from its ISO text. */
        public static Literal time(String text) {
            try {
                return text.contains(":")
                        ? new Literal(
                                Type.TIMESTAMP,
                                LocalDateTime.parse(text.replace(' ', 'T'))
                                        .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME))
                        : new Literal(Type.DATE, LocalDate.parse(text).toString());
            } catch (DateTimeException e) {
                throw ExpressionParser.invalid(
                        "'" + text + "' is not a time. Write it as '2024-03-01' or '2024-03-01 09:30:00'.");
            }
        }
    }

    /**
     * An operator and its operands, in written order. {@code NOT IN} and its like are a {@code NOT} around the
     * operator, and {@code BETWEEN} is two comparisons.
     */
    record Operation(Operator operator, List<Expression> operands) implements Expression {
        public Operation(Operator operator, Expression... operands) {
            this(operator, List.of(operands));
        }
    }

    record Call(Builtin function, List<Expression> operands) implements Expression {
        /** The arguments of an analytic function that are measures. */
        public List<Expression> measures() {
            return operands.subList(0, function.measureArguments());
        }

        /** Those after them that name roles or fields. A function of time has one, and the rest are its own. */
        public List<Expression> roles() {
            int first = function.measureArguments();
            return operands.subList(first, function.isFunctionOfTime() ? first + 1 : operands.size());
        }
    }

    record Cast(Expression value, Type type) implements Expression {
        @Override
        public List<Expression> operands() {
            return List.of(value);
        }
    }

    record Case(List<When> branches, Expression otherwise) implements Expression {
        @Override
        public List<Expression> operands() {
            Stream<Expression> parts = branches.stream().flatMap(when -> Stream.of(when.condition(), when.result()));
            return Stream.concat(parts, Stream.of(otherwise)).toList();
        }
    }

    record When(Expression condition, Expression result) {}
}
