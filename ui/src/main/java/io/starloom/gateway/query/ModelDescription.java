package io.starloom.gateway.query;

import io.starloom.rpc.query.Description;
import io.starloom.rpc.query.FieldDescription;
import io.starloom.rpc.query.MeasureDescription;
import io.starloom.rpc.query.TimeRange;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "What can be asked of one release.")
public record ModelDescription(
        @Schema(examples = "shop") String name,
        String label,
        @Nullable String description,
        @Schema(examples = "Europe/Lisbon") String timezone,
        long release,
        @Nullable Span timeRange,
        List<MeasureInfo> measures,
        List<FieldInfo> fields,
        List<HierarchyInfo> hierarchies,
        List<TableInfo> tables,

        @Schema(description = "The filter operators, in the order in which to offer them.")
        List<OperatorInfo> operators) {
    @Schema(name = "TimeRange", description = "The first and the last time of the facts that have one.")
    public record Span(
            @Schema(examples = "2024-01-01T09:30:00") String from,
            @Schema(examples = "2024-03-31T17:00:00") String to) {
        static @Nullable Span of(TimeRange range) {
            return range.getFrom().isEmpty() ? null : new Span(range.getFrom(), range.getTo());
        }
    }

    @Schema(name = "MeasureDescription")
    public record MeasureInfo(
            @Schema(examples = "revenue") String name,
            String label,
            @Nullable String description,
            @Nullable String format,
            String type,

            @Schema(description = "The facts that it is computed from.")
            List<String> facts,

            @Schema(enumeration = {"sum", "avg", "min", "max", "median", "count", "count_distinct", "calculated"})
            String definition,

            @Schema(description = "Whether cells add up to their total, but along a snapshot's calendar.")
            boolean additive,

            @Schema(description = "The fields that it can be asked by and filtered on.")
            List<String> fields) {
        static MeasureInfo of(MeasureDescription measure) {
            AnswerColumn column = AnswerColumn.of(measure.getColumn());
            return new MeasureInfo(
                    column.name(),
                    column.label(),
                    measure.hasDescription() ? measure.getDescription() : null,
                    column.format(),
                    column.type(),
                    measure.getFactsList(),
                    measure.getDefinition(),
                    measure.getAdditive(),
                    measure.getFieldsList());
        }
    }

    @Schema(name = "FieldDescription")
    public record FieldInfo(
            @Schema(examples = "customer.region.name") String name,
            String label,
            @Nullable String description,
            @Nullable String format,
            String type,

            @Schema(description = "Absent for a fact's own attribute.", examples = "customer.region") @Nullable
            String role,

            @Schema(examples = "region") @Nullable String dimension,
            boolean calendar,

            @Schema(description = "Whether it is part of its dimension's key.")
            boolean key,

            @Schema(description = "The facts that have it.") List<String> facts,

            @Schema(description = "The values in their own order, if they have one.") @Nullable
            List<String> order,

            @Schema(
                    description = "On a calendar, where its values number one period after another: that period.",
                    examples = "month")
            @Nullable
            String period) {
        static FieldInfo of(FieldDescription field) {
            AnswerColumn column = AnswerColumn.of(field.getColumn());
            return new FieldInfo(
                    column.name(),
                    column.label(),
                    field.hasDescription() ? field.getDescription() : null,
                    column.format(),
                    column.type(),
                    field.hasRole() ? field.getRole() : null,
                    field.hasDimension() ? field.getDimension() : null,
                    field.getCalendar(),
                    field.getKey(),
                    field.getFactsList(),
                    column.order(),
                    field.hasPeriod() ? field.getPeriod() : null);
        }
    }

    @Schema(name = "HierarchyDescription", description = "A path to drill down along.")
    public record HierarchyInfo(
            @Schema(examples = "customer.place") String name,
            String label,

            @Schema(description = "Fields, the widest first.")
            List<String> levels) {}

    @Schema(name = "OperatorDescription")
    public record OperatorInfo(
            @Schema(description = "A filter's op.", examples = "between")
            String name,

            @Schema(description = "The words between the field and the value.", examples = "is between")
            String label,

            @Schema(
                    description = "The shape of a filter's value.",
                    enumeration = {"nothing", "value", "text", "range", "list"})
            String takes,

            @Schema(description = "The kinds of field to offer it for, of text, number, time and boolean.")
            List<String> suits) {}

    static ModelDescription of(Description model) {
        return new ModelDescription(
                model.getName(),
                model.getLabel(),
                model.hasDescription() ? model.getDescription() : null,
                model.getTimezone(),
                model.getRelease(),
                Span.of(model.getTimeRange()),
                model.getMeasuresList().stream().map(MeasureInfo::of).toList(),
                model.getFieldsList().stream().map(FieldInfo::of).toList(),
                model.getHierarchiesList().stream()
                        .map(path -> new HierarchyInfo(path.getName(), path.getLabel(), path.getLevelsList()))
                        .toList(),
                model.getTablesList().stream().map(TableInfo::of).toList(),
                model.getOperatorsList().stream()
                        .map(operator -> new OperatorInfo(
                                operator.getName(), operator.getLabel(), operator.getTakes(), operator.getSuitsList()))
                        .toList());
    }
}
