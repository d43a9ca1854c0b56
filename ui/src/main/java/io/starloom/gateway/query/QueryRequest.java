package io.starloom.gateway.query;

import com.fasterxml.jackson.databind.JsonNode;
import io.starloom.rpc.query.Filter;
import io.starloom.rpc.query.Query;
import io.starloom.rpc.query.Top;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "Query", description = "Measures by fields. Every part is optional.")
public record QueryRequest(
        @Schema(description = "With none, the fields' current values are listed.", examples = "[\"revenue\"]") @Nullable
        List<String> measures,

        @Schema(
                description = "Fields: role.attribute, role.parent.attribute, or a fact's attribute.",
                examples = "[\"customer.city\"]")
        @Nullable
        List<String> rows,

        @Schema(description = "Fields that a pivot has across the top.", examples = "[\"order_date.year\"]") @Nullable
        List<String> columns,

        @Schema(description = "All of them must hold.") @Nullable
        List<Condition> filters,

        @Schema(description = "Also give every prefix of rows with every prefix of columns.") @Nullable
        Boolean totals,

        @Schema(description = "Fields and measures; a leading minus means descending.", examples = "[\"-revenue\"]")
        @Nullable
        List<String> order,

        @Schema(description = "The most rows to give, not counting totals.", minimum = "0", examples = "100") @Nullable
        Long limit,

        @Nullable Ranking top,

        @Schema(description = "Leave out the facts after this time.", examples = "2024-03-01T00:00:00") @Nullable
        String asOf,

        @Schema(
                description = "Describe facts by the versions of their own time (the default), or by the latest.",
                enumeration = {"as_was", "current"})
        @Nullable
        String history,

        @Schema(description = QueryApiText.RELEASE) @Nullable
        Long release) {
    static final QueryRequest EMPTY =
            new QueryRequest(null, null, null, null, null, null, null, null, null, null, null);

    @Schema(name = "Filter", description = "On a field it picks facts, and on a measure the answer's rows.")
    public record Condition(
            @Schema(description = "A field or a measure.", examples = "customer.city")
            String field,

            @Schema(description = "ne and not_in keep NULLs; contains ignores case.")
            String op,

            @Schema(
                    implementation = Object.class,
                    description = "One value; a list for in, not_in and between; none for is_null and not_null.")
            @Nullable
            JsonNode value) {
        Filter toMessage() {
            Filter.Builder filter = Filter.newBuilder()
                    .setField(QueryMessages.required(field, "A filter needs a field."))
                    .setOperator(QueryMessages.required(op, "The filter on " + field + " needs an op, such as eq."));
            if (value != null) {
                Iterable<JsonNode> values = value.isArray() ? value : List.of(value);
                values.forEach(each -> filter.addValues(QueryMessages.value(field, each)));
            }
            return filter.build();
        }
    }

    @Schema(name = "Top", description = "Keeps the highest rows, and those that tie with them.")
    public record Ranking(
            @Schema(minimum = "1", examples = "3") long n,

            @Schema(
                    description = "A measure, by default the first; a leading minus keeps the lowest.",
                    examples = "revenue")
            @Nullable
            String by,

            @Schema(description = "Rank separately for each value of these fields.") @Nullable
            List<String> per,

            @Schema(description = "Rank the values of these fields by their totals, and keep all of their cells.")
            @Nullable
            List<String> of) {}

    Query toMessage() {
        Query.Builder query = Query.newBuilder()
                .addAllMeasures(QueryMessages.list("measures", measures))
                .addAllRows(QueryMessages.list("rows", rows))
                .addAllColumns(QueryMessages.list("columns", columns))
                .addAllFilters(QueryMessages.list("filters", filters).stream()
                        .map(Condition::toMessage)
                        .toList())
                .setTotals(Boolean.TRUE.equals(totals))
                .addAllOrder(QueryMessages.list("order", order));
        Optional.ofNullable(limit).ifPresent(query::setLimit);
        Optional.ofNullable(asOf).ifPresent(query::setAsOf);
        Optional.ofNullable(history).ifPresent(query::setHistory);
        if (top != null) {
            query.setTop(Top.newBuilder()
                    .setCount(top.n())
                    .setBy(Objects.requireNonNullElse(top.by(), ""))
                    .addAllPer(QueryMessages.list("per", top.per()))
                    .addAllOf(QueryMessages.list("of", top.of())));
        }
        return query.build();
    }
}
