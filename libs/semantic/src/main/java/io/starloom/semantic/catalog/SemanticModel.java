package io.starloom.semantic.catalog;

import io.starloom.model.CalculatedMeasure;
import io.starloom.model.Dimension;
import io.starloom.model.Measure;
import io.starloom.model.Model;
import io.starloom.model.Named;
import io.starloom.model.Names;
import io.starloom.model.RolePath;
import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.expression.Expression;
import io.starloom.model.expression.Expression.Call;
import io.starloom.model.expression.Expression.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A model with the types of one release's columns: all the names that queries on that release can use. */
public final class SemanticModel {
    private final Model model;
    private final TableColumns columns;
    private final List<Star> facts;
    private final List<Star> dimensions;
    private final List<Named> measures = new ArrayList<>();

    public SemanticModel(Model model, TableColumns columns) {
        this.model = model;
        this.columns = columns;
        this.facts = model.facts().stream()
                .map(fact -> new Star(fact, model, columns))
                .toList();
        this.dimensions = RolePath.firstSteps(model.facts(), model.dimensions()).stream()
                .map(role -> new Star(role, model, columns))
                .toList();
        model.facts().forEach(fact -> measures.addAll(fact.measures()));
        measures.addAll(model.measures());
    }

    public Model model() {
        return model;
    }

    public TableColumns columns() {
        return columns;
    }

    public List<Star> facts() {
        return facts;
    }

    /** One for each of the facts' roles, and then one for each dimension whose name is not also a role's. */
    public List<Star> dimensions() {
        return dimensions;
    }

    /** The dimension that has this name, whatever roles it plays. */
    public Star dimension(String name) {
        Dimension dimension = Names.find(model.dimensions(), name)
                .orElseThrow(() -> new StarloomException(
                        ErrorCode.NOT_FOUND,
                        "There is no dimension \"" + name + "\". "
                                + Names.suggest(name, Names.of(model.dimensions()))));
        return new Star(RolePath.of(dimension), model, columns);
    }

    /** The star around the table that has this name. */
    public Star table(String name) {
        List<Star> tables = Stream.concat(
                        model.dimensions().stream().map(dimension -> dimension(dimension.name())), facts.stream())
                .toList();
        return tables.stream()
                .filter(star -> Names.same(star.table(), name))
                .findFirst()
                .orElseThrow(() -> new StarloomException(
                        ErrorCode.NOT_FOUND,
                        "There is no table \"" + name + "\". "
                                + Names.suggest(
                                        name, tables.stream().map(Star::table).toList())));
    }

    /** Each is a {@link Measure} or a {@link CalculatedMeasure}. */
    public List<Named> measures() {
        return List.copyOf(measures);
    }

    public Named measure(String name) {
        return Names.find(measures, name)
                .orElseThrow(() -> InvalidQuery.of("There is no measure \"" + name + "\". "
                        + (isField(name)
                                ? "It is a field: ask for it in rows or columns."
                                : Names.suggest(name, Names.of(measures)))));
    }

    public boolean isMeasure(String name) {
        return !name.contains(".") && Names.find(measures, name).isPresent();
    }

    public boolean isField(String name) {
        return stars().anyMatch(star -> star.field(name).isPresent());
    }

    /** The facts that these measures are computed from. */
    public List<Star> factsOf(Collection<String> names) {
        Set<Star> found = new LinkedHashSet<>();
        Set<String> seen = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(names);
        while (!open.isEmpty()) {
            Named measure = measure(open.removeFirst());
            if (measure instanceof Measure own) {
                found.add(factOf(own));
            } else if (seen.add(measure.name())) {
                measuresIn(((CalculatedMeasure) measure).expression()).forEach(open::add);
            }
        }
        return List.copyOf(found);
    }

    /** The measure of this name, which is not a calculated one. */
    public FactMeasure factMeasure(String name) {
        Measure measure = (Measure) measure(name);
        Star star = factOf(measure);
        return new FactMeasure(
                star,
                measure,
                measure.argument().isPresent() ? columns.type(star.table(), measure.name()) : Type.INTEGER);
    }

    private Star factOf(Measure measure) {
        return facts.get(model.facts().indexOf(model.factOf(measure.name()).orElseThrow()));
    }

    private static Stream<String> measuresIn(Expression expression) {
        if (expression instanceof Name name) {
            return Stream.of(name.name());
        }
        List<Expression> operands =
                expression instanceof Call call && call.function().isAnalytic()
                        ? call.measures()
                        : expression.operands();
        return operands.stream().flatMap(SemanticModel::measuresIn);
    }

    /** The field in a type that holds its values in each of these facts, or in any table if they lack it. */
    public Field field(String name, List<Star> asked) {
        return widest(name, asked.stream())
                .or(() -> widest(name, stars()))
                .orElseThrow(() -> InvalidQuery.of("There is no field \"" + name + "\". " + advice(name)));
    }

    private static Optional<Field> widest(String name, Stream<Star> stars) {
        return stars.flatMap(star -> star.field(name).stream()).reduce(Field::widen);
    }

    private String advice(String name) {
        if (isMeasure(name)) {
            return "It is a measure: ask for it in measures.";
        }
        List<Field> all = stars().flatMap(star -> star.fields().stream()).toList();
        List<Field> related = all.stream()
                .filter(field -> field.isUnder(name) || Names.same(field.column(), name))
                .toList();
        List<Named> choices = new ArrayList<>(related.isEmpty() ? all : related);
        if (related.isEmpty()) {
            choices.addAll(measures);
        }
        return Names.suggest(name, new LinkedHashSet<>(Names.of(choices)));
    }

    public Stream<Star> stars() {
        return Stream.concat(facts.stream(), dimensions.stream());
    }
}
