package io.starloom.semantic.catalog;

import io.starloom.model.Fact;
import io.starloom.model.Model;
import io.starloom.model.RolePath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A table and all that it leads to: a fact with its roles, or a dimension, as its first role, with its parents. */
public final class Star {
    private final Optional<Fact> fact;
    private final boolean timed;
    private final Map<String, RolePath> roles = new LinkedHashMap<>();
    private final Map<String, Field> fields = new LinkedHashMap<>();

    Star(Fact fact, Model model, TableColumns columns) {
        this.fact = Optional.of(fact);
        this.timed = model.source(fact.source()).isTimed();
        RolePath.of(fact.roles(), model.dimensions()).forEach(role -> add(role, model, columns));
        fact.attributes().forEach(attribute -> add(columns.attribute("", fact.table(), attribute)));
    }

    Star(RolePath dimension, Model model, TableColumns columns) {
        this.fact = Optional.empty();
        this.timed = false;
        add(dimension, model, columns);
    }

    private void add(RolePath first, Model model, TableColumns columns) {
        first.andParents(model.dimensions()).forEach(role -> {
            roles.put(Field.key(role.name()), role);
            columns.fields(role).forEach(this::add);
        });
    }

    private void add(Field field) {
        fields.put(Field.key(field.name()), field);
    }

    public Optional<Fact> fact() {
        return fact;
    }

    /** The table at its centre. */
    public String table() {
        return fact.map(Fact::table).orElseGet(() -> roles().get(0).dimension().table());
    }

    public String surrogateKey() {
        return fact.map(Fact::surrogateKey)
                .orElseGet(() -> roles().get(0).dimension().surrogateKey());
    }

    /** Whether this is a fact whose rows have a time. */
    public boolean isTimed() {
        return timed;
    }

    /** The fields that tell a role's members apart. */
    public List<Field> key(RolePath role) {
        return role.dimension().naturalKey().stream()
                .map(column -> field(role.name() + "." + column).orElseThrow())
                .toList();
    }

    /** Each role comes after those on the way to it. */
    public List<RolePath> roles() {
        return List.copyOf(roles.values());
    }

    public List<Field> fields() {
        return List.copyOf(fields.values());
    }

    public Optional<RolePath> role(String name) {
        return Optional.ofNullable(roles.get(Field.key(name)));
    }

    public Optional<Field> field(String name) {
        return Optional.ofNullable(fields.get(Field.key(name)));
    }

    /** The field with the column and the type that it has here, which another fact may spell otherwise. */
    public Optional<Field> own(Field field) {
        if (field.equals(Field.memberOf(field.role())) || field.equals(Field.versionOf(field.role()))) {
            return role(field.role()).map(role -> field);
        }
        return field(field.name());
    }

    public boolean has(Field field) {
        return own(field).isPresent();
    }
}
