package io.starloom.transform.source;

import static io.starloom.model.sql.Sql.identifier;
import static java.util.Objects.requireNonNull;

import io.starloom.model.Attribute;
import io.starloom.model.CanonicalForm;
import io.starloom.model.Model;
import io.starloom.model.Names;
import io.starloom.model.Source;
import io.starloom.model.Type;
import io.starloom.model.error.StarloomException;
import io.starloom.model.expression.Expression;
import io.starloom.model.reading.ColumnUses;
import io.starloom.model.reading.SourceExpression;
import io.starloom.model.reading.UsedColumn;
import io.starloom.model.reading.UsedColumn.Use;
import io.starloom.model.sql.Coercion;
import io.starloom.model.sql.Dialect;
import io.starloom.model.sql.ExpressionCompiler;
import io.starloom.model.sql.Typed;
import io.starloom.rpc.extract.BatchColumn;
import io.starloom.rpc.release.Load;
import io.starloom.rpc.release.SourceLedger;
import io.starloom.transform.plan.PlanColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A source's typed and derived columns, and the SQL for any expression over them. */
public final class SourceColumns {
    private final Source source;
    private final Dialect dialect;
    private final Map<UsedColumn, Type> inputs = new LinkedHashMap<>();
    private final Map<String, Typed> scope = new HashMap<>();
    private final ExpressionCompiler compiler;
    private final List<PlanColumn> derived = new ArrayList<>();
    private final List<RejectRule> rulesBeforeFilter = new ArrayList<>();
    private final List<RejectRule> rulesAfterFilter = new ArrayList<>();
    private final Optional<UsedColumn> zonedTime;

    SourceColumns(Model model, Source source, SourceLedger ledger, Dialect dialect) {
        this.compiler = new ExpressionCompiler(name -> requireNonNull(scope.get(Names.key(name)), name), dialect);
        this.source = source;
        this.dialect = dialect;
        List<Load> loads = DeliveryScope.loads(ledger.getDeliveriesList()).toList();
        for (UsedColumn column : ColumnUses.of(model, source)) {
            Type type = ColumnTypes.of(column, loads);
            inputs.put(column, type);
            define(column.name(), nameOf(column), type);
        }
        source.derive().forEach(column -> naming(column.name(), () -> derive(column)));
        SourceExpression.all(model, source).forEach(used -> naming(used.name(), () -> check(used)));
        zonedTime = source.eventTime().stream()
                .flatMap(Expression::names)
                .flatMap(name -> Names.find(inputs.keySet(), name).stream())
                .filter(column -> loads.stream()
                        .flatMap(load -> ColumnTypes.in(load, column).stream())
                        .anyMatch(BatchColumn::getHasInstant))
                .findFirst();
    }

    /**
     * One for each source, in the model's order. Throws {@code INVALID_MODEL} if an expression does not fit the types
     * that the data turned out to have.
     */
    public static List<SourceColumns> of(Model model, List<SourceLedger> ledgers, Dialect dialect) {
        return model.sources().stream()
                .map(source -> new SourceColumns(model, source, DeliveryScope.ledger(ledgers, source), dialect))
                .toList();
    }

    public Source source() {
        return source;
    }

    public Typed compile(Expression expression) {
        return compiler.compile(expression);
    }

    public List<Typed> compile(List<Expression> expressions) {
        return expressions.stream().map(this::compile).toList();
    }

    /** The parts of the source's key. */
    public List<PlanColumn> key() {
        return PlanColumn.numbered("_id", compile(source.key()));
    }

    public Typed number(Expression expression) {
        return Coercion.number(compile(expression), "the measure");
    }

    public Typed timestamp(Expression expression) {
        return Coercion.to(Type.TIMESTAMP, Coercion.time(compile(readAsTime(expression)), "it"));
    }

    /** Whether rows also have {@code _instant}: their event time in UTC, where it carried an offset. */
    public boolean hasInstants() {
        return zonedTime.isPresent();
    }

    /** All that the data decided about the shape of the rows. */
    public CanonicalForm canonicalForm() {
        return new CanonicalForm()
                .objects(
                        "columns",
                        inputs.entrySet(),
                        column -> new CanonicalForm()
                                .text("name", column.getKey().key())
                                .type("type", column.getValue()))
                .flag("instants", hasInstants());
    }

    Dialect dialect() {
        return dialect;
    }

    Optional<UsedColumn> zonedTime() {
        return zonedTime;
    }

    Map<UsedColumn, Type> inputs() {
        return inputs;
    }

    List<PlanColumn> derived() {
        return derived;
    }

    /** Failed casts in what comes before the filter, and in the filter itself. */
    List<RejectRule> rulesBeforeFilter() {
        return rulesBeforeFilter;
    }

    /** Failed casts that only matter in a row that passed the filter. */
    List<RejectRule> rulesAfterFilter() {
        return rulesAfterFilter;
    }

    static String nameOf(UsedColumn column) {
        return Names.snakeCase(column.name());
    }

    private void derive(Attribute column) {
        Expression value = source.declaredType(column.name())
                .<Expression>map(type -> new Expression.Cast(column.expression(), type))
                .orElse(column.expression());
        rulesBeforeFilter.addAll(RejectRule.ofCasts(column.name(), value, compiler));
        Typed typed = compile(value);
        // The space keeps it apart from an input column that it replaces.
        PlanColumn result = PlanColumn.of("derived " + column.name(), typed);
        derived.add(result);
        define(column.name(), result.name(), typed.type());
    }

    private void check(SourceExpression used) {
        Expression expression = used.use() == Use.TIME ? readAsTime(used.expression()) : used.expression();
        var unused = switch (used.use()) {
            case ANY -> compile(expression);
            case NUMBER -> number(expression);
            case TIME -> timestamp(expression);
        };
        boolean filter = source.where().filter(expression::equals).isPresent();
        (filter ? rulesBeforeFilter : rulesAfterFilter).addAll(RejectRule.ofCasts(used.name(), expression, compiler));
    }

    /** Text that is used as a time, such as a day and an hour that were joined, is read as one. */
    private Expression readAsTime(Expression expression) {
        return compile(expression).type().equals(Type.TEXT)
                ? new Expression.Cast(expression, Type.TIMESTAMP)
                : expression;
    }

    private void define(String name, String column, Type type) {
        scope.put(Names.key(name), new Typed(type.equals(Type.NULL) ? "NULL" : identifier(column), type));
    }

    private void naming(String part, Runnable work) {
        try {
            work.run();
        } catch (StarloomException e) {
            throw new StarloomException(
                    e.code(), "\"" + part + "\", over the source \"" + source.name() + "\": " + e.getMessage(), e);
        }
    }
}
