package io.starloom.query.answer;

import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import io.starloom.model.query.QueryFilter;
import io.starloom.model.query.SemanticQuery;
import io.starloom.model.query.TopN;
import io.starloom.rpc.query.Drill;
import io.starloom.rpc.query.MemberSearch;
import io.starloom.rpc.query.MemberVersions;
import io.starloom.rpc.query.Page;
import io.starloom.rpc.query.Query;
import io.starloom.rpc.query.Question;
import io.starloom.rpc.query.Top;
import io.starloom.rpc.query.Value;
import io.starloom.semantic.CompiledQuery;
import io.starloom.semantic.DrillThrough;
import io.starloom.semantic.Paging;
import io.starloom.semantic.QueryCompiler;
import io.starloom.semantic.catalog.InvalidQuery;
import java.util.Optional;

/**
 * Hands a question from the wire to the semantic layer, with the paging that the limits allow.
 *
 * @param mostRows in an answer that is not an export
 */
record QuestionCompiler(QueryCompiler compiler, Question question, long mostRows) {
    private static final long PAGE = 1_000;
    private static final long MEMBERS = 50;

    CompiledQuery compile() {
        return switch (question.getKindCase()) {
            case QUERY -> compiler.query(query(question.getQuery()), most());
            case DRILL -> drillThrough(question.getDrill());
            case TABLE ->
                compiler.table(
                        question.getTable().getTable(),
                        paging(question.getTable().getPage(), PAGE));
            case MEMBERS -> members(question.getMembers());
            case VERSIONS -> versions(question.getVersions());
            case KIND_NOT_SET -> throw InvalidQuery.of("The question asks for nothing.");
        };
    }

    private static SemanticQuery query(Query query) {
        Top top = query.getTop();
        return new SemanticQuery(
                query.getMeasuresList(),
                query.getRowsList(),
                query.getColumnsList(),
                query.getFiltersList().stream()
                        .map(filter -> new QueryFilter(
                                filter.getField(),
                                filter.getOperator(),
                                filter.getValuesList().stream()
                                        .map(value -> text(value).orElse(null))
                                        .toList()))
                        .toList(),
                query.getTotals(),
                query.getOrderList(),
                when(query.hasLimit(), Ints.saturatedCast(query.getLimit())),
                when(
                        query.hasTop(),
                        new TopN(Ints.saturatedCast(top.getCount()), top.getBy(), top.getPerList(), top.getOfList())),
                when(query.hasAsOf(), query.getAsOf()),
                when(query.hasHistory(), query.getHistory()));
    }

    private CompiledQuery drillThrough(Drill drill) {
        return compiler.drillThrough(
                new DrillThrough(
                        query(drill.getQuery()),
                        when(drill.hasMeasure(), drill.getMeasure()),
                        Maps.transformValues(drill.getCellMap(), QuestionCompiler::text),
                        when(drill.hasFact(), drill.getFact())),
                paging(drill.getPage(), PAGE));
    }

    private CompiledQuery members(MemberSearch search) {
        return compiler.members(search.getField(), search.getSearch(), paging(search.getPage(), MEMBERS));
    }

    private CompiledQuery versions(MemberVersions member) {
        return compiler.versions(
                member.getDimension(),
                member.getKeyList().stream().map(QuestionCompiler::text).toList(),
                Paging.of(most(), 0));
    }

    private Paging paging(Page page, long usual) {
        long byDefault = question.getExport() ? most() : Math.min(usual, most());
        Paging paging = Paging.of(page.hasLimit() ? page.getLimit() : byDefault, page.getOffset());
        if (paging.limit() > most()) {
            throw InvalidQuery.of(
                    "limit can be " + most() + " at most. Ask for one page after another, or for an export.");
        }
        return paging;
    }

    private long most() {
        return question.getExport() ? Paging.ALL : mostRows;
    }

    private static Optional<String> text(Value value) {
        return when(value.hasText(), value.getText());
    }

    private static <T> Optional<T> when(boolean present, T value) {
        return present ? Optional.of(value) : Optional.empty();
    }
}
