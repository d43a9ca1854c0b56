package io.starloom.cli.query;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.starloom.cli.output.ResultTable;
import io.starloom.cli.rest.Api;
import io.starloom.gateway.query.Answer;
import io.starloom.gateway.query.DrillRequest;
import io.starloom.gateway.query.QueryRequest;
import io.starloom.model.error.StarloomException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "query",
        description = "Ask for measures by fields. 'starloom describe NAME' lists both.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  starloom query shop -m revenue,orders --by customer.city --order -revenue --limit 10",
            "  starloom query shop -m revenue --by customer.city --across order_date.year --totals",
            "  starloom query shop -m revenue --where \"order_date.year = 2024 and customer.city <> 'Faro'\"",
            "  starloom query shop -m revenue --drill --cell customer.city=Porto"
        })
public final class QueryCommand extends AnswerCommand {
    @Option(
            names = {"-m", "--measures"},
            split = ",",
            paramLabel = "MEASURE",
            order = 1,
            description = "With none, the fields' current values are listed.")
    private List<String> measures = new ArrayList<>();

    @Option(
            names = {"--by", "--rows"},
            split = ",",
            paramLabel = "FIELD",
            order = 2,
            description = "Fields down the side.")
    private List<String> rows = new ArrayList<>();

    @Option(
            names = {"--across", "--columns"},
            split = ",",
            paramLabel = "FIELD",
            order = 3,
            description = "Fields across the top, as a pivot.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--where",
            paramLabel = "CONDITION",
            order = 4,
            description =
                    "Conditions on fields and measures, joined by AND: = <> < <= > >=, IN, NOT IN, BETWEEN, IS [NOT] NULL, LIKE '%%text%%'.")
    private List<String> where = new ArrayList<>();

    @Option(names = "--totals", order = 5, description = "Add subtotals and the grand total.")
    private boolean totals;

    @Option(
            names = "--order",
            split = ",",
            paramLabel = "[-]NAME",
            order = 6,
            parameterConsumer = NameListConsumer.class,
            description = "Fields and measures; a minus means descending.")
    private List<String> order = new ArrayList<>();

    @Option(names = "--limit", paramLabel = "N", order = 7, description = "The most rows to give.")
    private @Nullable Long limit;

    @Option(names = "--top", paramLabel = "N", order = 8, description = "Keep the N highest rows, and their ties.")
    private @Nullable Long top;

    @Option(
            names = "--top-by",
            paramLabel = "[-]MEASURE",
            order = 9,
            parameterConsumer = NameListConsumer.class,
            description = "Default: the first measure. A minus keeps the lowest.")
    private List<String> topBy = new ArrayList<>();

    @Option(
            names = "--per",
            split = ",",
            paramLabel = "FIELD",
            order = 10,
            description = "Keep the top rows for each value of these.")
    private List<String> per = new ArrayList<>();

    @Option(
            names = "--top-of",
            split = ",",
            paramLabel = "FIELD",
            order = 11,
            description = "Rank the values of these by their totals, and keep all of their cells.")
    private List<String> topOf = new ArrayList<>();

    @Option(names = "--as-of", paramLabel = "TIME", order = 12, description = "Leave out the facts after this time.")
    private @Nullable String asOf;

    @Option(
            names = "--history",
            paramLabel = "as_was|current",
            order = 13,
            description = "Describe facts by the versions of their own time (the default), or by the latest.")
    private @Nullable String history;

    @Option(
            names = "--drill",
            order = 14,
            description = "List the fact rows behind the first measure, with their files and lines.")
    private boolean drill;

    @Option(
            names = "--cell",
            paramLabel = "FIELD=VALUE",
            order = 15,
            description = "Drill through to this cell; an empty value is NULL. Default: the grand total.")
    private Map<String, String> cell = new LinkedHashMap<>();

    @Option(
            names = "--fact",
            paramLabel = "FACT",
            order = 16,
            description = "Which of a calculated measure's facts to drill through to.")
    private @Nullable String fact;

    @Override
    protected Request request() {
        if (measures.isEmpty() && rows.isEmpty() && columns.isEmpty()) {
            throw wrongUsage(
                    "Ask for measures with -m, or fields with --by. 'starloom describe " + model + "' lists them.");
        }
        if (top == null && !(topBy.isEmpty() && per.isEmpty() && topOf.isEmpty())) {
            throw wrongUsage("--top-by, --top-of and --per need --top.");
        }
        if (topBy.size() > 1) {
            throw wrongUsage("--top-by takes one measure.");
        }
        QueryRequest.Ranking ranking =
                top == null ? null : new QueryRequest.Ranking(top, topBy.isEmpty() ? null : topBy.get(0), per, topOf);
        QueryRequest query = new QueryRequest(
                measures, rows, columns, filters(), totals, order, limit, ranking, asOf, history, release);
        if (!drills()) {
            return new Request(Api.model(model, "query"), query);
        }
        Map<String, JsonNode> values = new LinkedHashMap<>();
        cell.forEach(
                (field, value) -> values.put(field, value.isEmpty() ? NullNode.instance : TextNode.valueOf(value)));
        return new Request(Api.model(model, "drill"), new DrillRequest(query, null, values, fact, limit, null));
    }

    private boolean drills() {
        return drill || !cell.isEmpty() || fact != null;
    }

    private List<QueryRequest.Condition> filters() {
        try {
            return where.stream().flatMap(WhereParser::parse).toList();
        } catch (StarloomException e) {
            throw wrongUsage("--where: " + e.getMessage());
        }
    }

    @Override
    protected ResultTable layOut(Answer answer) {
        boolean plain = drills() || measures.isEmpty() || (columns.isEmpty() && !totals);
        return plain ? PivotLayout.flat(answer) : new PivotLayout(answer, rows.size(), columns.size()).table();
    }
}
