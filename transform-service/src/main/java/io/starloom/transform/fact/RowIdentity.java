package io.starloom.transform.fact;

import io.starloom.model.Fact;
import io.starloom.model.Source;
import io.starloom.model.expression.Expression;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.source.SourceColumns;
import java.util.List;

/** What makes a fact's row the same one after its values change: the fact's grain, else its source's key, if any. */
final class RowIdentity {
    private RowIdentity() {}

    static List<Expression> of(Fact fact, Source source) {
        return fact.grain().isEmpty() ? source.key() : fact.grain();
    }

    /** The fact's table does not hold these. */
    static List<PlanColumn> columns(Fact fact, SourceColumns source) {
        return fact.grain().isEmpty() ? source.key() : PlanColumn.numbered("_grain", source.compile(fact.grain()));
    }
}
