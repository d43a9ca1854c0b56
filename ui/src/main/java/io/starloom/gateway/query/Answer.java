package io.starloom.gateway.query;

import io.starloom.rpc.query.Ending;
import io.starloom.rpc.query.Heading;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Rows of values. Numbers are exact, dates are as 2024-03-01, and times as 2024-03-01T09:30:00.")
public record Answer(
        @Schema(description = "For a query: row fields, column fields, then measures, named as asked.")
        List<AnswerColumn> columns,

        @Schema(examples = "[[\"Porto\", 2024, 1250.50]]") List<List<@Nullable Object>> rows,

        @Schema(description = "From the finest to the grand total; empty unless asked for.")
        List<Total> totals,

        @Schema(description = "The release that was read.", examples = "3")
        long release,

        @Schema(description = "The statements that gave the answer.")
        String sql,

        @Schema(description = "What $1, $2 and so on stand for in the SQL.")
        List<String> parameters,

        @Schema(description = "Whether a limit left rows out.")
        boolean truncated,

        @Schema(description = "For a table or a drill-through, the rows of all pages.") @Nullable
        Long totalRows,

        @Schema(description = "What a reader should know about the answer.")
        List<String> notes) {
    @Schema(description = "One level of totals, computed from the facts.")
    public record Total(
            @Schema(
                    description = "The fields that hold null, because they are added up.",
                    examples = "[\"order_date.year\"]")
            List<String> rolledUp,

            List<List<@Nullable Object>> rows) {}

    static Answer of(AnswerStream answer) {
        Map<List<String>, List<List<@Nullable Object>>> levels = new LinkedHashMap<>();
        answer.forEachBatch(batch -> {
            List<List<@Nullable Object>> level =
                    levels.computeIfAbsent(List.copyOf(batch.getRolledUpList()), absent -> new ArrayList<>());
            batch.getRowsList().forEach(row -> level.add(answer.values(row)));
        });
        Heading heading = answer.heading();
        Ending ending = answer.ending();
        return new Answer(
                answer.columns(),
                Objects.requireNonNullElse(levels.remove(List.<String>of()), List.of()),
                levels.entrySet().stream()
                        .map(level -> new Total(level.getKey(), level.getValue()))
                        .toList(),
                heading.getRelease(),
                heading.getSql(),
                heading.getParametersList(),
                ending.getTruncated(),
                ending.hasTotalRows() ? ending.getTotalRows() : null,
                heading.getNotesList());
    }
}
