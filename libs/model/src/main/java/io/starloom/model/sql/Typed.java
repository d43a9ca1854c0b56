package io.starloom.model.sql;

import io.starloom.model.Type;
import java.math.BigInteger;
import java.util.Optional;

/**
 * An SQL expression and the type of its value.
 *
 * @param wholeConstant the value, where the expression is a whole number that was written out
 */
public record Typed(String sql, Type type, Optional<BigInteger> wholeConstant) {
    public Typed(String sql, Type type) {
        this(sql, type, Optional.empty());
    }
}
