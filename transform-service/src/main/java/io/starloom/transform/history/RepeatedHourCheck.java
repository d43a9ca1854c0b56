package io.starloom.transform.history;

import static io.starloom.transform.plan.SqlTemplate.sql;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.transform.plan.BuildContext;
import io.starloom.transform.plan.PlanColumn;

/** When clocks go back, wall-clock times can put a later observation before an earlier one. */
final class RepeatedHourCheck {
    private RepeatedHourCheck() {}

    /** Stops the build if that happens to two observations of a member that say different things. */
    static void refuseSwaps(BuildContext context, DimensionLayout layout, String observations) {
        context.plan()
                .ask(
                        layout.table() + ": swapped in a repeated hour",
                        sql("""
                WITH changing AS (
                  SELECT _member, CAST(_time AS DATE) AS _day
                  FROM ${observations} observed
                  GROUP BY _member, CAST(_time AS DATE)
                  HAVING count(DISTINCT _time - _instant) > 1),
                near AS (
                  SELECT * FROM ${observations} observed
                  SEMI JOIN changing ON changing._member = observed._member AND _day = CAST(_time AS DATE))
                SELECT earlier._member AS member, CAST(earlier._time AS STRING) AS earlier, CAST(later._time AS STRING) AS later
                FROM near earlier
                JOIN near later ON later._member = earlier._member
                 AND later._instant > earlier._instant AND later._time <= earlier._time
                WHERE NOT (${same})
                ORDER BY 1, 2, 3
                LIMIT 1
                """)
                                .with("observations", observations)
                                .with("same", PlanColumn.same(layout.values(), "earlier", "later")),
                        swaps -> swaps.forEach(swap -> {
                            throw new StarloomException(
                                    ErrorCode.AMBIGUOUS_TIME,
                                    layout.table() + ", member \"" + swap.text("member") + "\": its row of "
                                            + swap.text("earlier")
                                            + " came before that of " + swap.text("later") + ", because the clocks of "
                                            + context.model().timezone()
                                            + " went back between them.\nNothing was published. Set timezone: UTC in the model to keep such rows in order.");
                        }));
    }
}
