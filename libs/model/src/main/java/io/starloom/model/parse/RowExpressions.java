package io.starloom.model.parse;

import io.starloom.model.Attribute;
import io.starloom.model.Caption;
import io.starloom.model.Names;
import io.starloom.model.Type;
import io.starloom.model.error.StarloomException;
import io.starloom.model.expression.Expression;
import io.starloom.model.expression.Expression.Case;
import io.starloom.model.expression.Expression.Literal;
import io.starloom.model.expression.Expression.Name;
import io.starloom.model.expression.Expression.Operation;
import io.starloom.model.expression.Expression.When;
import io.starloom.model.expression.Operator;
import io.starloom.model.sql.Coercion;
import io.starloom.model.sql.ExpressionCompiler;
import io.starloom.model.sql.Typed;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the parts of a model that are worked out on a source's rows. */
final class RowExpressions {
    private static final Pattern HEADER =
            Pattern.compile("(?i)(?!.*\\b(when|then|select)\\b.)[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}_ .#$&]*");
    private static final Pattern HYPHENATED = Pattern.compile("\\p{L}[\\p{L}\\p{N}_ ]*(-\\p{L}[\\p{L}\\p{N}_ ]*)+");

    // No file has been read yet, so a column may be of any type. This finds the mistakes that no type would mend.
    private static final ExpressionCompiler ANY_COLUMNS = new ExpressionCompiler(name -> new Typed("NULL", Type.NULL));

    private RowExpressions() {}

    static Expression expression(YamlValue entry) {
        String text = entry.text();
        Expression expression = entry.locate(() -> Expression.parse(text));
        entry.locate(() -> ANY_COLUMNS.compile(expression));
        expression.names().forEach(name -> column(entry, name));
        return expression;
    }

    static Expression condition(YamlValue entry) {
        Expression condition = expression(entry);
        entry.locate(() -> Coercion.condition(ANY_COLUMNS.compile(condition), entry.name()));
        return condition;
    }

    /** An expression, or a header that would need quotes in one, such as {@code Order Date}. */
    static Expression columnOrExpression(YamlValue entry) {
        try {
            return expression(entry);
        } catch (StarloomException e) {
            if (HEADER.matcher(entry.text()).matches()) {
                return new Name(entry.text());
            }
            throw e;
        }
    }

    /** The parts of a key. Nobody subtracts in one, so {@code Sub-Category} is a column there. */
    static List<Expression> key(List<YamlValue> parts) {
        return parts.stream()
                .map(part ->
                        HYPHENATED.matcher(part.text()).matches() ? new Name(part.text()) : columnOrExpression(part))
                .toList();
    }

    /** A list of columns, a map of name to expression, or a list that mixes the two. */
    static List<Attribute> attributes(List<YamlValue> items, Namespace names) {
        List<Attribute> attributes = new ArrayList<>();
        for (YamlValue item : items) {
            if (item.isMap()) {
                item.entries().forEach(entry -> attributes.add(attribute(names.claim(entry, "attribute"), entry)));
            } else {
                Name column = column(item, item.text());
                String name = Namespace.isName(column.name()) ? column.name() : Names.snakeCase(column.name());
                attributes.add(new Attribute(names.claim(item, name, "attribute"), column, Caption.NONE));
            }
        }
        return List.copyOf(attributes);
    }

    private static Name column(YamlValue place, String name) {
        if (Names.key(name).isEmpty()) {
            throw place.error(
                    "the column \"" + name + "\" has no letter or digit. Give it a name with its input's rename.");
        }
        return new Name(name);
    }

    private static Attribute attribute(String name, YamlValue entry) {
        if (!entry.isMap() && !entry.isEmpty()) {
            return new Attribute(name, columnOrExpression(entry), Caption.NONE);
        }
        YamlSection section = entry.section("value", "bands", "order", "label", "description", "format");
        Expression value = section.optional("value")
                .map(RowExpressions::columnOrExpression)
                .orElse(new Name(name));
        return section.optional("bands")
                .map(bands -> banded(name, value, bands, section.caption()))
                .orElseGet(() -> new Attribute(name, value, section.caption(), section.texts("order")));
    }

    private static Attribute banded(String name, Expression value, YamlValue bands, Caption caption) {
        List<When> branches = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        BigDecimal lower = null;
        for (YamlValue edge : bands.items()) {
            BigDecimal upper = edge.number();
            if (lower != null && upper.compareTo(lower) <= 0) {
                throw edge.error("the edges of bands must rise.");
            }
            labels.add((lower == null ? "" : lower.toPlainString() + " to ") + "under " + upper.toPlainString());
            branches.add(band(Operator.LESS, value, upper, labels));
            lower = upper;
        }
        if (lower == null) {
            throw bands.error("bands need at least one edge.");
        }
        labels.add(lower.toPlainString() + " and over");
        branches.add(band(Operator.GREATER_OR_EQUAL, value, lower, labels));
        return new Attribute(name, new Case(List.copyOf(branches), Literal.NULL), caption, List.copyOf(labels));
    }

    private static When band(Operator comparison, Expression value, BigDecimal edge, List<String> labels) {
        return new When(new Operation(comparison, value, Literal.of(edge)), Literal.of(labels.get(labels.size() - 1)));
    }
}
