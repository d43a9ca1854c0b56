package io.starloom.transform.history;

import static io.starloom.transform.plan.SqlTemplate.sql;
import static java.util.Objects.requireNonNull;

import io.starloom.model.Dimension;
import io.starloom.model.Model;
import io.starloom.model.Role;
import io.starloom.model.SourcedDimension;
import io.starloom.model.sql.Typed;
import io.starloom.transform.plan.SqlTemplate;
import io.starloom.transform.source.StagedSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The members of a late-arriving dimension that one role with {@code missing: infer} names in its source's rows. */
record InferredMembers(StagedSource source, List<Typed> key) {

    static List<InferredMembers> of(Model model, SourcedDimension dimension, Map<String, StagedSource> sources) {
        List<InferredMembers> all = new ArrayList<>();
        BiConsumer<String, List<Role>> add = (sourceName, roles) -> roles.stream()
                .filter(role ->
                        role.missing() == Role.Missing.INFER && role.dimension().equals(dimension.name()))
                .forEach(role -> {
                    StagedSource source = requireNonNull(sources.get(sourceName));
                    all.add(new InferredMembers(source, source.columns().compile(role.key())));
                });
        model.facts().forEach(fact -> add.accept(fact.source(), fact.roles()));
        for (Dimension other : model.dimensions()) {
            if (other instanceof SourcedDimension child) {
                add.accept(child.source(), child.parents());
            }
        }
        return all;
    }

    /**
     * The member and the key that this build's rows refer to. A row that is replaced later counts too, so that the
     * members do not depend on the order of arrival.
     */
    Optional<SqlTemplate> referenced(DimensionLayout layout) {
        Stream<String> parts = IntStream.range(0, key.size())
                .mapToObj(i -> MemberKey.as(layout.key().get(i).type(), key.get(i))
                                .sql() + " AS " + layout.key().get(i).quoted());
        return source.validated()
                .map(validated ->
                        sql("SELECT DISTINCT ${member} AS _member, ${key} FROM ${validated} WHERE _status = 'accepted'")
                                .with("member", MemberKey.of(key).sql())
                                .with("key", parts)
                                .with("validated", validated));
    }
}
