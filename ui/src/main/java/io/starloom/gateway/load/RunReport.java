package io.starloom.gateway.load;

import static io.starloom.gateway.load.LoadClient.unlessEmpty;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.starloom.rpc.load.Run;
import io.starloom.rpc.load.RunFile;
import io.starloom.rpc.load.StageTime;
import io.starloom.rpc.transform.BuildReport;
import io.starloom.rpc.transform.Conflicts;
import io.starloom.rpc.transform.DimensionReport;
import io.starloom.rpc.transform.FactReport;
import io.starloom.rpc.transform.SourceAccount;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A run: how far it is, and once it has ended, what it did.")
public record RunReport(
        @Schema(description = "From 1, within the model.", examples = "7")
        long id,

        RunState state,
        RunTrigger trigger,

        @Schema(description = "In the model's zone.", examples = "2024-03-01T09:30:00") @Nullable
        String asOf,

        @Schema(format = "date-time") String queuedAt,
        @Schema(format = "date-time") @Nullable String startedAt,
        @Schema(format = "date-time") @Nullable String endedAt,
        @Nullable RunStep progress,

        @Schema(description = "The release that it made, or the current one if it had nothing new.", examples = "3")
        @Nullable
        Long release,

        @Schema(description = "Whether it made that release.")
        boolean published,

        @Schema(description = "Whether everything was derived, and not only what changed.")
        boolean rebuilt,

        @Nullable RunError error,
        Map<String, RowAccount> sources,
        Map<String, DimensionChange> dimensions,
        Map<String, FactChange> facts,
        List<TableConflicts> conflicts,
        List<FileOutcome> files,
        List<String> notes,

        @Schema(description = "Those of the notes that tell why the numbers may not be as expected.")
        List<String> warnings,

        @Schema(description = "The uploads that no input matched, and that were not read.")
        List<String> unmatchedUploads,

        @Schema(description = "The milliseconds that each stage took, in order.")
        Map<String, Long> stages) {

    public RunReport {
        // The command line reads this from older servers too.
        warnings = Objects.requireNonNullElse(warnings, List.of());
    }

    public enum RunState {
        @JsonProperty("queued")
        QUEUED,
        @JsonProperty("running")
        RUNNING,
        @JsonProperty("succeeded")
        SUCCEEDED,
        @JsonProperty("failed")
        FAILED,
        @JsonProperty("cancelled")
        CANCELLED;

        public boolean ended() {
            return this != QUEUED && this != RUNNING;
        }
    }

    public enum RunTrigger {
        @JsonProperty("request")
        REQUEST,
        @JsonProperty("refresh")
        REFRESH,
        @JsonProperty("forget")
        FORGET
    }

    @Schema(description = "What a running run is working on.")
    public record RunStep(
            @Schema(examples = "transform") String stage,

            @Schema(description = "A file or a table.", examples = "dim_customer")
            String step,

            int done,
            int total) {}

    @Schema(description = "Why a run failed or was cancelled.")
    public record RunError(
            @Schema(examples = "TOO_MANY_REJECTS") String code, String message) {}

    @Schema(description = "What became of a source's rows: read = loaded + filtered + duplicates + rejected.")
    public record RowAccount(long read, long loaded, long filtered, long duplicates, long rejected) {
        static RowAccount of(SourceAccount rows) {
            return new RowAccount(
                    rows.getRead(), rows.getLoaded(), rows.getFiltered(), rows.getDuplicates(), rows.getRejected());
        }
    }

    @Schema(description = "A dimension's versions, without UNKNOWN, and how they differ from the previous release's.")
    public record DimensionChange(
            long versions,
            long versionsAdded,

            @Schema(description = "Those with other attributes or parents than before.")
            long versionsChanged,

            long versionsRemoved,

            @Schema(description = "Those whose time or tracked values were put right, or that were taken away.")
            long versionsRepaired,

            @Schema(description = "The members that had a current version, and now have only closed ones.")
            long membersClosed) {
        static DimensionChange of(DimensionReport report) {
            return new DimensionChange(
                    report.getVersions(),
                    report.getVersionsAdded(),
                    report.getVersionsChanged(),
                    report.getVersionsRemoved(),
                    report.getVersionsRepaired(),
                    report.getMembersClosed());
        }
    }

    @Schema(description = "A fact's rows, and how they differ from the previous release's.")
    public record FactChange(
            long rows,
            long rowsAdded,

            @Schema(description = "Those with the same grain or key, and other values.")
            long rowsChanged,

            long rowsRemoved,

            @Schema(description = "Those with the same values that now point at another member or version.")
            long rowsMoved,

            @Schema(description = "By role, the rows that point at UNKNOWN.")
            Map<String, Long> unknown) {
        static FactChange of(FactReport report) {
            return new FactChange(
                    report.getRows(),
                    report.getRowsAdded(),
                    report.getRowsChanged(),
                    report.getRowsRemoved(),
                    report.getRowsMoved(),
                    new TreeMap<>(report.getUnknownMap()));
        }
    }

    @Schema(description = "Rows that disagreed where one had to win.")
    public record TableConflicts(String table, long count, List<String> examples) {
        static TableConflicts of(Conflicts conflicts) {
            return new TableConflicts(conflicts.getTable(), conflicts.getCount(), conflicts.getExamplesList());
        }
    }

    @Schema(description = "A file that the run read, or passed over for a reason worth telling.")
    public record FileOutcome(
            String source,
            String name,

            @Schema(enumeration = {"read", "read_again", "passed_over", "removed"})
            String outcome,

            long rows,
            List<String> notes) {
        static FileOutcome of(RunFile file) {
            return new FileOutcome(
                    file.getSource(),
                    file.getName(),
                    file.getOutcome().name().toLowerCase(Locale.ROOT),
                    file.getRows(),
                    file.getNotesList());
        }
    }

    static RunReport of(Run run) {
        BuildReport built = run.getReport();
        var step = run.getProgress();
        return new RunReport(
                run.getId(),
                RunState.valueOf(run.getState().name()),
                RunTrigger.valueOf(run.getTrigger().name()),
                unlessEmpty(run.getAsOf()),
                run.getQueuedAt(),
                unlessEmpty(run.getStartedAt()),
                unlessEmpty(run.getEndedAt()),
                run.hasProgress()
                        ? new RunStep(step.getStage(), step.getStep(), step.getDone(), step.getTotal())
                        : null,
                run.hasRelease() ? run.getRelease() : null,
                run.getPublished(),
                built.getRebuilt(),
                run.hasError()
                        ? new RunError(run.getError().getCode(), run.getError().getMessage())
                        : null,
                byName(built.getSourcesList(), SourceAccount::getSource, RowAccount::of),
                byName(built.getDimensionsList(), DimensionReport::getDimension, DimensionChange::of),
                byName(built.getFactsList(), FactReport::getFact, FactChange::of),
                built.getConflictsList().stream().map(TableConflicts::of).toList(),
                run.getFilesList().stream().map(FileOutcome::of).toList(),
                Stream.concat(run.getNotesList().stream(), built.getNotesList().stream())
                        .toList(),
                run.getWarningsList(),
                run.getUnmatchedUploadsList(),
                byName(run.getStagesList(), StageTime::getStage, StageTime::getMillis));
    }

    private static <T, V> Map<String, V> byName(List<T> parts, Function<T, String> name, Function<T, V> value) {
        return parts.stream().collect(Collectors.toMap(name, value, (first, last) -> last, LinkedHashMap::new));
    }
}
