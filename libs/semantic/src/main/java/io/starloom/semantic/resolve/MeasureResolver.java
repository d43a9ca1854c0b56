package io.starloom.semantic.resolve;

import io.starloom.model.CalculatedMeasure;
import io.starloom.model.CalendarDimension;
import io.starloom.model.CalendarField;
import io.starloom.model.Caption;
import io.starloom.model.Fact;
import io.starloom.model.Measure;
import io.starloom.model.Named;
import io.starloom.model.Names;
import io.starloom.model.RolePath;
import io.starloom.model.Type;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.expression.Expression;
import io.starloom.model.expression.Expression.Call;
import io.starloom.model.expression.Expression.Name;
import io.starloom.model.sql.Coercion;
import io.starloom.model.sql.ExpressionCompiler;
import io.starloom.model.sql.Typed;
import io.starloom.semantic.catalog.FactMeasure;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.InvalidQuery;
import io.starloom.semantic.catalog.SemanticModel;
import io.starloom.semantic.resolve.MeasureTerm.SeatAllocation;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Resolves measures to terms. The analytic functions get their meaning here, as changes of context. */
public final class MeasureResolver {
    // Calculated measures are written out where they are used, which can multiply.
    private static final int MOST_REFERENCES = 2_000;

    private final SemanticModel model;
    private int references;

    public MeasureResolver(SemanticModel model) {
        this.model = model;
    }

    /** A measure as a column of an answer. */
    public static Field column(SemanticModel model, String name) {
        Named measure = model.measure(name);
        Caption caption = measure instanceof Measure own ? own.caption() : ((CalculatedMeasure) measure).caption();
        Type type = new MeasureResolver(model)
                .resolve(name, EvaluationContext.EMPTY, false)
                .type();
        return new Field("", measure.name(), type.stored(), caption, List.of());
    }

    /**
     * Refuses a measure whose fact lacks one of the context's fields.
     *
     * @param bringsCells whether the cells in which the measure has facts are among the answer's
     */
    public MeasureTerm resolve(String measure, EvaluationContext context, boolean bringsCells) {
        return new Frame(measure, context, bringsCells, Optional.empty()).resolve(new Name(measure));
    }

    /** Refuses to group or filter this measure, which the asked one needs, by a field that its fact lacks. */
    public static void requireFields(String asked, FactMeasure needed, List<Field> fields) {
        for (Field field : fields) {
            if (!needed.star().has(field)) {
                String measure = needed.measure().name();
                String subject = Names.same(asked, measure) ? measure : asked + " needs " + measure + ", which";
                boolean role = field.equals(Field.memberOf(field.role()));
                throw InvalidQuery.of(
                        "The measure " + subject + " cannot be asked by " + (role ? field.role() : field.name())
                                + ": its fact, " + needed.fact().name() + ", has no such " + (role ? "role" : "field")
                                + ". It has " + choices(needed.fact()) + ".");
            }
        }
    }

    private static String choices(Fact fact) {
        List<String> names = Stream.concat(
                        fact.roles().stream().map(role -> role.name() + ".*"), Names.of(fact.attributes()).stream())
                .toList();
        return names.isEmpty() ? "no fields" : String.join(", ", names);
    }

    /** Where in the asked measure an expression stands. */
    private final class Frame {
        private final String asked;
        private final EvaluationContext context;
        private final boolean bringsCells;
        private final Optional<TimeWindow> window;

        Frame(String asked, EvaluationContext context, boolean bringsCells, Optional<TimeWindow> window) {
            this.asked = asked;
            this.context = context;
            this.bringsCells = bringsCells;
            this.window = window;
        }

        MeasureTerm resolve(Expression expression) {
            if (expression instanceof Name name) {
                return measure(name.name());
            }
            if (expression instanceof Call call && call.function().isAnalytic()) {
                return analytic(call);
            }
            Map<Expression, MeasureTerm> operands = new LinkedHashMap<>();
            Typed shape = ExpressionCompiler.over(operand -> {
                        // Each use counts as a reference, since each is written out.
                        MeasureTerm term = resolve(operand);
                        operands.put(operand, term);
                        return shape(term);
                    })
                    .compile(expression);
            return new MeasureTerm.Derived(expression, operands, shape);
        }

        private MeasureTerm measure(String name) {
            if (++references > MOST_REFERENCES) {
                throw tooManyReferences();
            }
            if (model.measure(name) instanceof CalculatedMeasure calculated) {
                return resolve(calculated.expression());
            }
            FactMeasure measure = model.factMeasure(name);
            requireFields(asked, measure, context.mentioned());
            FactSelection rows = FactSelection.of(measure, context);
            // A snapshot's level already holds all that came before it.
            Optional<TimeWindow> applied = window.filter(
                            own -> !context.on(own.role()).fields().isEmpty())
                    .filter(own -> rows.semiAdditiveAlong()
                            .filter(along -> Names.same(along, own.role()))
                            .isEmpty());
            return new MeasureTerm.Aggregated(measure, rows, applied, bringsCells);
        }

        private MeasureTerm analytic(Call call) {
            Expression argument = call.operands().get(0);
            List<String> roles =
                    call.roles().stream().map(role -> ((Name) role).name()).toList();
            return switch (call.function()) {
                case TOTAL ->
                    in(roles.isEmpty() ? context.only(field -> false) : context.without(roles), false)
                            .resolve(argument);
                case PREVIOUS -> previous(argument, roles.get(0));
                case RUNNING_TOTAL -> over(new TimeWindow(call, roles.get(0))).resolve(argument);
                case DHONDT -> dhondt(call, roles);
                default -> throw new IllegalArgumentException(call.function() + " is not analytic");
            };
        }

        private Frame in(EvaluationContext other, boolean brings) {
            return new Frame(asked, other, brings, window);
        }

        private Frame over(TimeWindow periods) {
            requireNoWindow(periods.call());
            return new Frame(asked, context, bringsCells, Optional.of(periods));
        }

        private void requireNoWindow(Call call) {
            if (window.isPresent()) {
                throw InvalidQuery.of("The measure " + asked + " has " + call.function() + "() within "
                        + window.get().call().function() + "(), which has no meaning. Change it in the model.");
            }
        }

        /** @param along a calendar role, or one of its fields to name the period */
        private MeasureTerm previous(Expression argument, String along) {
            Optional<Field> named = Optional.of(along)
                    .filter(name -> name.contains(".") && model.isField(name))
                    .map(name -> model.field(name, List.of()));
            String role = named.map(Field::role).orElse(along);
            EvaluationContext calendar = context.on(role);
            if (calendar.mentioned().isEmpty()) {
                return new MeasureTerm.Undefined(
                        new Frame(asked, EvaluationContext.EMPTY, false, Optional.empty()).resolve(argument));
            }
            List<Field> grain =
                    named.map(List::of).orElse(calendar.fields().isEmpty() ? calendar.mentioned() : calendar.fields());
            CalendarField.Period period = Collections.min(grain.stream()
                    .map(field -> CalendarField.ofColumn(field.column()).period())
                    .toList());
            return in(context.offset(new EvaluationContext.TimeOffset(role, period)), bringsCells)
                    .resolve(argument);
        }

        /** @param roles {@code among}, and perhaps {@code within} */
        private MeasureTerm dhondt(Call call, List<String> roles) {
            requireNoWindow(call);
            Expression votes = call.measures().get(0);
            String among = roles.get(0);
            MeasureTerm cellVotes = resolve(votes);
            EvaluationContext constituency = context.without(List.of(among))
                    .alsoBy(roles.stream().skip(1).map(this::member).toList());
            EvaluationContext contest = constituency.alsoBy(List.of(member(among)));
            EvaluationContext shown = context.on(among);
            // A member stands once, even where its votes point at several of its versions.
            Optional<Field> version = Optional.of(Field.versionOf(among))
                    .filter(any -> member(among).equals(Field.memberOf(among))
                            && !shown.mentioned().isEmpty());
            return new SeatAllocation(
                    context.fields(),
                    cellVotes,
                    in(contest, true).number(votes),
                    // The votes say which constituencies there are, so the seats may be a constant or a total.
                    in(constituency, false).number(call.measures().get(1)),
                    version.map(field -> new SeatAllocation.Versions(
                            field,
                            in(contest.alsoBy(List.of(field)).alsoBy(shown.mentioned()), true)
                                    .number(votes))),
                    shown.filters());
        }

        private SeatAllocation.Operand number(Expression expression) {
            MeasureTerm term = resolve(expression);
            return new SeatAllocation.Operand(
                    context, term, Coercion.number(shape(term), "dhondt()").type());
        }

        /** A role's members, or the values of a field that stands in for a role. */
        private Field member(String name) {
            Optional<RolePath> role = model.facts().stream()
                    .flatMap(star -> star.role(name).stream())
                    .findFirst();
            if (role.isPresent()) {
                return role.get().dimension() instanceof CalendarDimension calendar
                        ? model.field(name + "." + calendar.finest().column(), List.of())
                        : Field.memberOf(name);
            }
            return context.mentioned().stream()
                    .filter(field -> field.is(name))
                    .findFirst()
                    .orElseGet(() -> model.field(name, model.factsOf(List.of(asked))));
        }
    }

    private static Typed shape(MeasureTerm term) {
        return term instanceof MeasureTerm.Derived derived ? derived.shape() : new Typed("NULL", term.type());
    }

    private static StarloomException tooManyReferences() {
        return new StarloomException(
                ErrorCode.LIMIT_EXCEEDED,
                "The query's measures refer to other measures more than " + MOST_REFERENCES
                        + " times. Ask for fewer, or simplify them.");
    }
}
