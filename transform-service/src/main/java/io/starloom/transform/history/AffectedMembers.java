package io.starloom.transform.history;

import static io.starloom.transform.plan.SqlTemplate.sql;

import io.starloom.transform.plan.Plan;
import io.starloom.transform.plan.PlanColumn;
import io.starloom.transform.plan.SqlTemplate;
import java.util.List;

/**
 * The members whose versions a build may change. A member's versions that ended before its earliest new or
 * late-arriving row are settled, so a long history is derived again only from the first one that is not.
 *
 * @param relation each {@code _member}, how many versions it has {@code _settled}, and the {@code _from} of the next
 */
record AffectedMembers(String relation) {

    /** @param reasons queries for a {@code _member}, and the {@code _time} from which it may be different */
    static AffectedMembers of(Plan plan, String name, String stored, List<SqlTemplate> reasons) {
        return new AffectedMembers(plan.materialize(
                name + ": affected",
                sql("""
                SELECT news._member, coalesce(max(version), 1) - 1 AS _settled, max(date_from) AS _from
                FROM (SELECT _member, min(_time) AS _first FROM (${reasons}) reasons WHERE _member IS NOT NULL GROUP BY _member) news
                LEFT JOIN ${stored} stored ON stored._member = news._member AND version > 1 AND date_from < _first
                GROUP BY news._member
                """).with("reasons", SqlTemplate.unionAll(reasons)).with("stored", stored)));
    }

    /** A reason that may change every version of a query's members. */
    static SqlTemplate wholly(SqlTemplate members) {
        return sql("SELECT _member, ${ever} AS _time FROM (${members}) members")
                .with("ever", BuiltDimension.EVER)
                .with("members", members);
    }

    /** The reasons that new observations give. A new value of what is not tracked goes into every version. */
    static List<SqlTemplate> by(String incoming, DimensionLayout layout, String stored) {
        return List.of(
                sql("SELECT _member, _time FROM ${incoming}").with("incoming", incoming),
                wholly(sql("SELECT _member FROM ${incoming} incoming ANTI JOIN ${stored} stored ON ${same}")
                        .with("incoming", incoming)
                        .with("stored", stored)
                        .with(
                                "same",
                                PlanColumn.same(
                                        PlanColumn.concat(List.of(layout.member()), layout.untracked()),
                                        "incoming",
                                        "stored"))));
    }

    /** The observations from which the versions that are not settled follow. */
    SqlTemplate observations(String all) {
        return among(all, "_from IS NULL OR _time >= _from");
    }

    /** The stored versions that are not settled. */
    SqlTemplate versions(String stored) {
        return among(stored, "version > _settled");
    }

    private SqlTemplate among(String rows, String unsettled) {
        return sql("SELECT kept.* FROM ${rows} kept JOIN ${affected} USING (_member) WHERE ${unsettled}")
                .with("rows", rows)
                .with("affected", relation)
                .with("unsettled", unsettled);
    }
}
