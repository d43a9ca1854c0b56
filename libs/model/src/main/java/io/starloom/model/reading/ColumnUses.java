package io.starloom.model.reading;

import io.starloom.model.Attribute;
import io.starloom.model.Measure;
import io.starloom.model.Model;
import io.starloom.model.Names;
import io.starloom.model.Source;
import io.starloom.model.Type;
import io.starloom.model.expression.Builtin;
import io.starloom.model.expression.Expression;
import io.starloom.model.expression.Expression.Call;
import io.starloom.model.expression.Expression.Case;
import io.starloom.model.expression.Expression.Literal;
import io.starloom.model.expression.Expression.Name;
import io.starloom.model.expression.Expression.Operation;
import io.starloom.model.reading.UsedColumn.Use;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds the input columns that a model uses from a source, and what each use says about a column's type. */
public final class ColumnUses {
    private final Source source;
    private final Map<String, UsedColumn> columns = new TreeMap<>();
    private final Set<Visit> visited = new HashSet<>();

    private record Visit(String derived, Use use) {}

    private ColumnUses(Source source) {
        this.source = source;
    }

    /** The columns, in the order of their keys. */
    public static List<UsedColumn> of(Model model, Source source) {
        ColumnUses uses = new ColumnUses(source);
        for (SourceExpression used : SourceExpression.all(model, source)) {
            uses.visit(used.expression(), used.use(), "");
        }
        source.derive().forEach(derived -> uses.name(derived.name(), Use.ANY, ""));
        source.types().keySet().forEach(column -> uses.name(column, Use.ANY, ""));
        Set<String> compared = comparedBySize(model, source);
        return uses.columns.values().stream()
                .map(column -> column.declared().isEmpty() && column.use() == Use.ANY && compared.contains(column.key())
                        ? new UsedColumn(column.name(), column.declared(), Use.ANY, column.optional(), true)
                        : column)
                .toList();
    }

    /** The keys of the columns whose values reach {@code min}, {@code max}, {@code <} or the like as they are. */
    private static Set<String> comparedBySize(Model model, Source source) {
        Stream<Expression> extremes = model.facts().stream()
                .filter(fact -> fact.source().equals(source.name()))
                .flatMap(fact -> fact.measures().stream())
                .filter(measure ->
                        measure.aggregate() == Measure.Aggregate.MIN || measure.aggregate() == Measure.Aggregate.MAX)
                .flatMap(measure -> measure.argument().stream());
        Stream<Expression> compared = Stream.concat(
                        SourceExpression.all(model, source).stream().map(SourceExpression::expression),
                        source.derive().stream().map(Attribute::expression))
                .flatMap(Expression::walk)
                .filter(ColumnUses::comparesBySize)
                .flatMap(comparison -> comparison.operands().stream());
        ColumnUses probe = new ColumnUses(source);
        Stream.concat(extremes, compared).forEach(expression -> probe.visit(expression, Use.NUMBER, ""));
        probe.columns.values().removeIf(column -> column.use() != Use.NUMBER);
        return probe.columns.keySet();
    }

    private static boolean comparesBySize(Expression expression) {
        if (expression instanceof Call call) {
            return call.function() == Builtin.LEAST || call.function() == Builtin.GREATEST;
        }
        return expression instanceof Operation operation
                && switch (operation.operator()) {
                    case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> true;
                    default -> false;
                };
    }

    private void visit(Expression expression, Use use, String deriving) {
        if (expression instanceof Name name) {
            name(name.name(), use, deriving);
        } else if (expression instanceof Case choice) {
            for (Expression.When branch : choice.branches()) {
                visit(branch.condition(), Use.ANY, deriving);
                visit(branch.result(), use, deriving);
            }
            visit(choice.otherwise(), use, deriving);
        } else {
            Use ofOperands = useOfOperands(expression, use);
            expression.operands().forEach(operand -> visit(operand, ofOperands, deriving));
        }
    }

    private void name(String name, Use use, String deriving) {
        Optional<Attribute> derived = Names.find(source.derive(), name);
        if (derived.isPresent() && !Names.same(name, deriving)) {
            if (visited.add(new Visit(derived.get().name(), use))) {
                Use declared = source.declaredType(name).map(ColumnUses::useOf).orElse(use);
                visit(derived.get().expression(), declared, name);
            }
            return;
        }
        // A type that is declared for a derived column is that of its result.
        Optional<Type> declared = derived.isPresent() ? Optional.empty() : source.declaredType(name);
        boolean optional = source.optional().stream().anyMatch(column -> Names.same(column, name));
        UsedColumn column = new UsedColumn(name, declared, use, optional);
        columns.merge(
                column.key(),
                column,
                (first, later) -> first.use() == Use.ANY && later.use() != Use.ANY ? later : first);
    }

    private static Use useOfOperands(Expression expression, Use use) {
        if (expression instanceof Operation operation) {
            return switch (operation.operator()) {
                case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER -> Use.NUMBER;
                // Text that is compared in order with a number would sort 10 before 9.
                case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                    operation.operands().stream()
                            .map(ColumnUses::evidentUse)
                            .max(Comparator.naturalOrder())
                            .orElseThrow();
                default -> Use.ANY;
            };
        }
        if (expression instanceof Call call) {
            return switch (call.function()) {
                case COALESCE, NULLIF, LEAST, GREATEST -> use;
                case ROUND, FLOOR, CEIL, ABS -> Use.NUMBER;
                case DATE, YEAR, MONTH, DAY, HOUR, DAYS_BETWEEN, HOURS_BETWEEN -> Use.TIME;
                default -> Use.ANY;
            };
        }
        return Use.ANY;
    }

    private static Use evidentUse(Expression expression) {
        if (expression instanceof Literal constant) {
            return constant.text().matches("\\d{4}-\\d\\d-\\d\\d.*") ? Use.TIME : useOf(constant.type());
        }
        return expression instanceof Operation && useOfOperands(expression, Use.ANY) == Use.NUMBER
                ? Use.NUMBER
                : Use.ANY;
    }

    private static Use useOf(Type type) {
        if (type.isNumber()) {
            return Use.NUMBER;
        }
        return type.isTime() ? Use.TIME : Use.ANY;
    }
}
