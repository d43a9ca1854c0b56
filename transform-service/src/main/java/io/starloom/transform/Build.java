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
import io.starloom.transform.history.Calendar;
import io.starloom.transform.history.DimensionPlan;
import io.starloom.transform.history.Members;
import io.starloom.transform.plan.Draft;
import io.starloom.transform.plan.Step;
import io.starloom.transform.source.SourceColumns;
import io.starloom.transform.source.StagedSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One request, compiled to a plan: sources, then dimensions from parents to children, then facts, then calendars. */
final class Build {
    private final Draft draft;
    private final String recipe;

    /** @param comparesFacts whether a fact that is written whole is compared with its stored rows, for the report */
    Build(BuildRequest request, Dialect dialect, boolean comparesFacts) {
        Model model = Model.parse(request.getModelYaml());
        List<SourceColumns> columns = SourceColumns.of(model, request.getSourcesList(), dialect);
        this.recipe = WarehouseFingerprint.of(model, columns);
        Baseline baseline =
                new Baseline(request, model, recipe.equals(WarehouseFingerprint.of(request.getPrevious(), dialect)));
        this.draft = new Draft(
                model, request.getPrevious().getWarehouse(), baseline.fromScratch(), request.getNextKeysMap());

        Map<String, StagedSource> sources = new HashMap<>();
        for (SourceColumns each : columns) {
            sources.put(each.source().name(), StagedSource.stage(draft, each, baseline.arrivals(each.source())));
        }
        Map<String, Members> members = new HashMap<>();
        for (Dimension dimension : model.dimensions()) {
            if (dimension instanceof SourcedDimension sourced) {
                members.put(
                        sourced.name(),
                        new DimensionPlan(draft, sourced, sources, members, baseline.hasMembersOf(sourced)).plan());
            }
        }
        for (Fact fact : model.facts()) {
            Optional<PreviousFact> previous = comparesFacts ? baseline.previous(fact, dialect) : Optional.empty();
            new FactPlan(draft, fact, requireNonNull(sources.get(fact.source())), members, previous).plan();
        }
        for (Dimension dimension : model.dimensions()) {
            if (dimension instanceof CalendarDimension calendar) {
                Calendar.plan(draft, calendar);
            }
        }
    }

    List<Step> steps() {
        return draft.plan().steps();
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
            result.setWarehouse(draft.finish(recipe)).putAllNextKeys(draft.nextKeys());
        } catch (StarloomException e) {
            if (e.code().kind() != ErrorCode.Kind.INVALID) {
                throw e;
            }
            String place = e.code() == ErrorCode.VALUE_OUT_OF_RANGE ? at.getStep() + ": " : "";
            result.getFailureBuilder().setCode(e.code().name()).setMessage(place + e.getMessage());
        }
        return result.setReport(draft.report()).build();
    }
}
