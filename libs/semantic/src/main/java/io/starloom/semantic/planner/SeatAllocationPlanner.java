package io.starloom.semantic.planner;

import io.starloom.model.Type;
import io.starloom.semantic.plan.PlanNode;
import io.starloom.semantic.plan.PlanNode.Aggregate;
import io.starloom.semantic.plan.PlanNode.Filter;
import io.starloom.semantic.plan.PlanNode.Join;
import io.starloom.semantic.plan.PlanNode.Window;
import io.starloom.semantic.plan.QueryPlan;
import io.starloom.semantic.plan.Scalar;
import io.starloom.semantic.plan.SortKey;
import io.starloom.semantic.resolve.MeasureTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Plans {@code dhondt()}: each member's votes are divided by 1, 2, 3 and so on, and the highest quotients win. */
record SeatAllocationPlanner(PlanBuilder plan, MeasureTerm.SeatAllocation term) {
    /** The one value of each step here. No field can have this name. */
    static final String NUMBER = "the number";

    private static final String DIVISOR = "divisor";
    private static final int MOST_SEATS = 10_000;

    CellSet seatsWon() {
        CellSet votes = planner(term.votes()).plan("votes");
        CellSet seats = planner(term.seats()).plan("seats", List.of(votes));
        CellSet members =
                term.versions().map(versions -> latestVersions(votes, versions)).orElse(votes);
        CellSet winners = winners(votes, seats);
        PlanNode shown = new Filter(
                winners.joinTo(Join.Kind.LEFT, members.step(), members),
                PredicatePlanner.plan(term.shown(), members::column));
        Scalar sum = Scalar.apply(Type.INTEGER, "sum(coalesce(%s, 0))", winners.column(NUMBER, Type.INTEGER));
        return plan.cells(
                "allocation",
                term.fields(),
                new Aggregate(shown, members.outputs(term.fields()), List.of(sum.as(NUMBER))));
    }

    private MeasurePlanner planner(MeasureTerm.SeatAllocation.Operand operand) {
        return new MeasurePlanner(plan, operand.context(), Map.of(NUMBER, operand.term()));
    }

    /** Each member of each constituency once, as the latest version that it has votes in describes it. */
    private CellSet latestVersions(CellSet votes, MeasureTerm.SeatAllocation.Versions versions) {
        CellSet all = planner(versions.votes()).plan("versions");
        Scalar isLatest = WindowFunctions.isFirst(
                FieldColumns.of(votes.keys()), List.of(new SortKey(FieldColumns.of(versions.version()), true)));
        return plan.cells("members", votes.keys(), new Window(all.step(), List.of(), List.of(isLatest)));
    }

    private CellSet winners(CellSet votes, CellSet seats) {
        Scalar count = number(votes, term.votes());
        Scalar open = number(seats, term.seats());
        Scalar divisors = Scalar.apply(
                Type.INTEGER,
                "generate_series(1, CAST(CASE WHEN %1$s > %2$s THEN error(%3$s) ELSE floor(%1$s) END AS BIGINT))",
                open,
                Scalar.constant(MOST_SEATS),
                Scalar.constant(QueryPlan.LIMIT_ERROR + "dhondt() can give out " + MOST_SEATS
                        + " seats in a constituency, and one has more."));
        // Equal quotients of whole numbers are equal doubles; those of fractions need not be.
        int scale = count.type().scale();
        Scalar whole = scale == 0 ? count : Scalar.apply(count.type(), "%s * 1" + "0".repeat(scale), count);
        Scalar quotient =
                Scalar.apply(Type.DOUBLE, "%s / %s", whole, new Scalar.ColumnRef(DIVISOR, DIVISOR, Type.INTEGER));
        List<SortKey> order = new ArrayList<>(List.of(new SortKey(quotient, true), SortKey.ascending(count)));
        votes.keys().stream()
                .skip(seats.keys().size())
                .forEach(member -> order.add(SortKey.ascending(votes.column(member))));
        PlanNode quotients = new Join(
                Join.Kind.CROSS,
                seats.joinTo(Join.Kind.LEFT, votes.step(), votes),
                new PlanNode.Unnest(divisors, DIVISOR),
                List.of());
        PlanNode won = plan.step(
                "quotients that win",
                new Window(
                        new Filter(quotients, List.of(Scalar.test("%s > 0", count))),
                        votes.outputs(votes.keys()),
                        List.of(Scalar.test(
                                "%s <= %s", WindowFunctions.rowNumber(votes.columns(seats.keys()), order), open))));
        return plan.cells(
                "winners",
                votes.keys(),
                new Aggregate(
                        won,
                        FieldColumns.outputs(votes.keys()),
                        List.of(Scalar.apply(Type.INTEGER, "count(*)").as(NUMBER))));
    }

    private static Scalar number(CellSet values, MeasureTerm.SeatAllocation.Operand operand) {
        return values.column(NUMBER, operand.term().type()).to(operand.type());
    }
}
