package io.starloom.transform;

import static java.util.Objects.requireNonNull;

import io.starloom.filestore.FileExchange;
import io.starloom.model.CalendarDimension;
import io.starloom.model.Dimension;
import io.starloom.model.Fact;
import io.starloom.model.Model;
import io.starloom.model.SourcedDimension;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.sql.Dialect;
import io.starloom.rpc.transform.BuildRequest;
import io.starloom.rpc.transform.BuildResult;
import io.starloom.rpc.transform.Progress;
import io.starloom.transform.engine.Engine;
import io.starloom.transform.engine.PlanRunner;
import io.starloom.transform.fact.FactPlan;
import io.starloom.transform.fact.PreviousFact;
import io.starloom.transform.history.BuiltDimension;
import io.starloom.transform.history.CalendarPlan;
import io.starloom.transform.history.SlowlyChangingDimensionPlan;
import io.starloom.transform.plan.BuildContext;
import io.starloom.transform.plan.Step;
import io.starloom.transform.source.SourceColumns;
import io.starloom.transform.source.StagedSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One request, compiled to a plan: sources, then dimensions from parents to children, then facts, then calendars. */
final class WarehouseBuild {
    private final BuildContext context;
    private final String recipe;

    /** @param comparesFacts whether a fact that is written whole is compared with its stored rows, for the report */
    WarehouseBuild(BuildRequest request, Dialect dialect, boolean comparesFacts) {
        Model model = Model.parse(request.getModelYaml());
        List<SourceColumns> columns = SourceColumns.of(model, request.getSourcesList(), dialect);
        this.recipe = WarehouseFingerprint.of(model, columns);
        PreviousRelease previousRelease = new PreviousRelease(
                request, model, recipe.equals(WarehouseFingerprint.of(request.getPrevious(), dialect)));
        this.context = new BuildContext(
                model, request.getPrevious().getWarehouse(), previousRelease.fromScratch(), request.getNextKeysMap());

        Map<String, StagedSource> sources = new HashMap<>();
        for (SourceColumns each : columns) {
            sources.put(
                    each.source().name(),
                    StagedSource.stage(context, each, previousRelease.deliveryScope(each.source())));
        }
        Map<String, BuiltDimension> members = new HashMap<>();
        for (Dimension dimension : model.dimensions()) {
            if (dimension instanceof SourcedDimension sourced) {
                members.put(
                        sourced.name(),
                        new SlowlyChangingDimensionPlan(
                                        context, sourced, sources, members, previousRelease.hasMembersOf(sourced))
                                .plan());
            }
        }
        for (Fact fact : model.facts()) {
            Optional<PreviousFact> previous =
                    comparesFacts ? previousRelease.previous(fact, dialect) : Optional.empty();
            new FactPlan(context, fact, requireNonNull(sources.get(fact.source())), members, previous).plan();
        }
        for (Dimension dimension : model.dimensions()) {
            if (dimension instanceof CalendarDimension calendar) {
                CalendarPlan.plan(context, calendar);
            }
        }
    }

    List<Step> steps() {
        return context.plan().steps();
    }

    /** Data that breaks a rule of the model gives a result with a failure and a report. Anything else is thrown. */
    BuildResult run(Engine engine, FileExchange files, Consumer<Progress> progress) {
        List<Step> steps = steps();
        Progress.Builder at = Progress.newBuilder().setTotal(steps.size()).setDone(-1);
        BuildResult.Builder result = BuildResult.newBuilder();
        try {
            PlanRunner.run(engine, files, steps, step -> {
                String subject = step.name().replaceFirst(":.*", "");
                at.setDone(at.getDone() + 1);
                if (!subject.equals(at.getStep())) {
                    progress.accept(at.setStep(subject).build());
                }
            });
            result.setWarehouse(context.finish(recipe)).putAllNextKeys(context.nextKeys());
        } catch (StarloomException e) {
            if (e.code().kind() != ErrorCode.Kind.INVALID) {
                throw e;
            }
            String place = e.code() == ErrorCode.VALUE_OUT_OF_RANGE ? at.getStep() + ": " : "";
            result.getFailureBuilder().setCode(e.code().name()).setMessage(place + e.getMessage());
        }
        return result.setReport(context.report()).build();
    }
}
