package io.starloom.model.sql;

import io.starloom.model.Type;
import io.starloom.model.expression.Operator;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;

/** Sums, products and quotients that stay exact wherever they can. */
final class Arithmetic {
    // A product with more decimal places than this would leave too few digits before the mark.
    private static final int MOST_EXACT_PLACES = 20;
    private static final int MOST_PLACES_MOVED = 9;

    private Arithmetic() {}

    static Typed compile(Operator operator, Typed one, Typed other) {
        String user = "\"" + operator.symbol() + "\"";
        Typed left = Coercion.number(one, user);
        Typed right = Coercion.number(other, user);
        if (left.wholeConstant().isPresent() && right.wholeConstant().isPresent()) {
            // Two small constants would be multiplied in 32 bits.
            left = Coercion.exactly(left.type(), left.sql());
        }
        return switch (operator) {
            case MULTIPLY -> product(left, right);
            case DIVIDE -> quotient(left, right);
            case REMAINDER -> infix(left.sql(), "%", nonZero(right), left.type().widen(right.type()));
            default ->
                infix(left.sql(), operator.symbol(), right.sql(), left.type().widen(right.type()));
        };
    }

    private static Typed product(Typed left, Typed right) {
        Type wider = left.type().widen(right.type());
        if (wider.kind() != Type.Kind.DECIMAL) {
            return infix(left.sql(), "*", right.sql(), wider);
        }
        int scale = left.type().scale() + right.type().scale();
        if (scale > MOST_EXACT_PLACES) {
            return infix(Coercion.to(Type.DOUBLE, left).sql(), "*", right.sql(), Type.DOUBLE);
        }
        // DuckDB multiplies two short decimals in 18 digits, and fails where the product needs more.
        Typed wide = Coercion.to(Type.decimalOf(Type.MAX_PRECISION, left.type().scale()), left);
        return infix(wide.sql(), "*", right.sql(), Type.decimalOf(Type.MAX_PRECISION, scale));
    }

    /** Cents divided by 100 are an exact decimal. Any other quotient is a double. */
    private static Typed quotient(Typed left, Typed right) {
        for (int places = 1; places <= MOST_PLACES_MOVED; places++) {
            if (right.wholeConstant().equals(Optional.of(BigInteger.TEN.pow(places)))) {
                String fraction = BigDecimal.ONE.movePointLeft(places).toPlainString();
                return product(left, new Typed(fraction, Type.decimalOf(1, places)));
            }
        }
        return infix(Coercion.to(Type.DOUBLE, left).sql(), "/", nonZero(right), Type.DOUBLE);
    }

    private static String nonZero(Typed divisor) {
        return "nullif(" + divisor.sql() + ", 0)";
    }

    private static Typed infix(String left, String symbol, String right, Type type) {
        return new Typed("(" + left + " " + symbol + " " + right + ")", type);
    }
}
