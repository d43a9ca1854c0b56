package io.starloom.transform.fact;

import static io.starloom.transform.plan.SqlTemplate.sql;

import io.starloom.transform.plan.Plan;
import io.starloom.transform.plan.SqlTemplate;

/**
 * Numbers rows without gaps, in the order in which they were read. Sorting them all would be the dearest step of a
 * load, and on Spark one task's. So lines are taken in blocks: a bit mask says which of a block's lines are among the
 * rows, and a row's number is the rows of all earlier blocks plus the set bits up to its own.
 */
final class FactRowNumbers {
    // A block's mask must fit a signed 64-bit number, also doubled.
    private static final int LINES = 60;
    private static final String BLOCK = "_line - _line % " + LINES;
    private static final String BIT = "(CAST(1 AS BIGINT) << CAST(_line % " + LINES + " AS INTEGER))";

    private FactRowNumbers() {}

    /** The rows, each with a {@code _number} from 1. {@code lineage} has the same rows, and is cheaper to read. */
    static SqlTemplate of(Plan plan, String name, String lineage, String rows) {
        String blocks = plan.materialize(
                name + ": blocks",
                sql("""
                SELECT _load AS _block_load, _block, bit_or(_bit) AS _mask,
                       CAST(sum(count(*)) OVER (ORDER BY _load, _block) - count(*) AS BIGINT) AS _before
                FROM (SELECT _load, ${block} AS _block, ${bit} AS _bit FROM ${lineage}) lines
                GROUP BY _load, _block
                """).with("block", BLOCK).with("bit", BIT).with("lineage", lineage));
        return sql("""
                SELECT unnumbered.*, _before + bit_count(_mask & (2 * ${bit} - 1)) AS _number
                FROM ${rows} unnumbered
                LEFT JOIN ${blocks} blocks ON _block_load = _load AND _block = ${block}
                """)
                .with("bit", BIT)
                .with("rows", rows)
                .with("blocks", blocks)
                .with("block", BLOCK);
    }
}
