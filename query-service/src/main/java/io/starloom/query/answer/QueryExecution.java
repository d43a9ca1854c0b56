package io.starloom.query.answer;

import static java.util.stream.Collectors.joining;

import io.starloom.duckdb.Duck;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.rpc.query.AnswerPart;
import io.starloom.rpc.query.Ending;
import io.starloom.rpc.query.Heading;
import io.starloom.rpc.query.MemberVersions;
import io.starloom.rpc.query.Question;
import io.starloom.rpc.query.Row;
import io.starloom.rpc.query.RowBatch;
import io.starloom.rpc.query.Value;
import io.starloom.semantic.BoundSql;
import io.starloom.semantic.CompiledQuery;
import io.starloom.semantic.plan.QueryPlan;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.function.Consumer;

/** Runs a compiled question once, and hands on its heading and rows. The heading waits until the first statement has worked. */
final class QueryExecution {
    private static final int BATCH_BYTES = 256 << 10;

    private final Question question;
    private final CompiledQuery query;
    private final Duck duck;
    private final Consumer<AnswerPart> receiver;
    private final Ending.Builder ending = Ending.newBuilder();
    private boolean begun;

    QueryExecution(Question question, CompiledQuery query, Duck duck, Consumer<AnswerPart> receiver) {
        this.question = question;
        this.query = query;
        this.duck = duck;
        this.receiver = receiver;
    }

    Ending run() {
        try {
            query.levels().forEach(this::run);
        } catch (StarloomException e) {
            throw explain(e);
        }
        begin();
        return ending.build();
    }

    private void run(CompiledQuery.Level level) {
        BoundSql sql = level.sql();
        long sent = duck.query(sql.text(), sql.parameters(), result -> send(level, result));
        if (question.hasTable() || question.hasDrill()) {
            boolean sawAll = !ending.getTruncated() && level.paging().offset() == 0;
            ending.setTotalRows(sawAll ? sent : count(level));
        }
    }

    private long send(CompiledQuery.Level level, ResultSet result) throws SQLException {
        RowBatch.Builder batch = RowBatch.newBuilder().addAllRolledUp(level.rolledUp());
        long rows = 0;
        int bytes = 0;
        boolean more = result.next();
        if (!more && question.hasVersions()) {
            throw noSuchMember(question.getVersions());
        }
        begin();
        for (; more && rows < level.paging().limit(); more = result.next()) {
            if (bytes > BATCH_BYTES) {
                receiver.accept(AnswerPart.newBuilder().setBatch(batch).build());
                batch.clearRows();
                bytes = 0;
            }
            Row row = WireValues.row(result, query.columns());
            batch.addRows(row);
            bytes += row.getSerializedSize();
            rows++;
        }
        receiver.accept(AnswerPart.newBuilder().setBatch(batch).build());
        ending.setTruncated(ending.getTruncated() || more);
        return rows;
    }

    private long count(CompiledQuery.Level level) {
        BoundSql sql = level.count();
        return duck.query(sql.text(), sql.parameters(), result -> result.next() ? result.getLong(1) : 0);
    }

    private void begin() {
        if (!begun) {
            begun = true;
            BoundSql script = query.script();
            Heading.Builder heading = Heading.newBuilder()
                    .addAllColumns(
                            query.columns().stream().map(WireValues::column).toList())
                    .setSql(script.text())
                    .addAllParameters(script.parameters())
                    .addAllNotes(query.notes());
            receiver.accept(AnswerPart.newBuilder().setHeading(heading).build());
        }
    }

    private static StarloomException noSuchMember(MemberVersions member) {
        return new StarloomException(
                ErrorCode.NOT_FOUND,
                "The dimension " + member.getDimension() + " has no member with the key "
                        + member.getKeyList().stream().map(Value::getText).collect(joining(", ")) + ".");
    }

    private static StarloomException explain(StarloomException failure) {
        return failure.getMessage()
                .lines()
                .filter(line -> failure.code() == ErrorCode.INTERNAL && line.contains(QueryPlan.LIMIT_ERROR))
                .map(line -> line.substring(line.indexOf(QueryPlan.LIMIT_ERROR) + QueryPlan.LIMIT_ERROR.length()))
                .findFirst()
                .map(reason -> new StarloomException(ErrorCode.LIMIT_EXCEEDED, reason, failure))
                .orElse(failure);
    }
}
