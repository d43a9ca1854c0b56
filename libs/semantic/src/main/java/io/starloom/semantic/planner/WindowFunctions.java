package io.starloom.semantic.planner;

import io.starloom.model.Type;
import io.starloom.semantic.plan.Scalar;
import io.starloom.semantic.plan.SortKey;
import java.util.List;

/** The window functions that number rows. */
final class WindowFunctions {
    private WindowFunctions() {}

    static Scalar rowNumber(List<Scalar> partition, List<SortKey> order) {
        return new Scalar.Over(Scalar.apply(Type.INTEGER, "row_number()"), partition, order);
    }

    static Scalar isFirst(List<Scalar> partition, List<SortKey> order) {
        return Scalar.test("%s = 1", rowNumber(partition, order));
    }

    /** Rows that tie have one rank. */
    static Scalar rank(List<Scalar> partition, List<SortKey> order) {
        return new Scalar.Over(Scalar.apply(Type.INTEGER, "rank()"), partition, order);
    }
}
