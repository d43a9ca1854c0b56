package io.starloom.cli.query;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.starloom.gateway.query.QueryRequest;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import io.starloom.model.expression.Expression;
import io.starloom.model.expression.Expression.Literal;
import io.starloom.model.expression.Expression.Name;
import io.starloom.model.expression.Expression.Operation;
import io.starloom.model.expression.Operator;
import io.starloom.model.query.FilterOperator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads conditions that are written as in SQL as a query's filters. */
final class WhereParser {
    private static final Pattern CONTAINS = Pattern.compile("%([^%]*)%");
    private static final Pattern QUOTED_OR_CODE =
            Pattern.compile("'[^']*'|\"[^\"]*\"|(?<![^\\s=<>(,])(0\\d+)(?![^\\s),])");
    private static final Map<Operator, FilterOperator> COMPARISONS = Map.of(
            Operator.EQUAL, FilterOperator.EQ,
            Operator.NOT_EQUAL, FilterOperator.NE,
            Operator.LESS, FilterOperator.LT,
            Operator.LESS_OR_EQUAL, FilterOperator.LE,
            Operator.GREATER, FilterOperator.GT,
            Operator.GREATER_OR_EQUAL, FilterOperator.GE,
            Operator.IN, FilterOperator.IN,
            Operator.IS_NULL, FilterOperator.IS_NULL);
    private static final Map<Operator, FilterOperator> NEGATIONS = Map.of(
            Operator.EQUAL,
            FilterOperator.NE,
            Operator.IN,
            FilterOperator.NOT_IN,
            Operator.IS_NULL,
            FilterOperator.NOT_NULL);

    private WhereParser() {}

    static Stream<QueryRequest.Condition> parse(String text) {
        return filters(Expression.parse(quoteCodes(text)));
    }

    /** As a number, the code 01234 would find the member 1234. As text, 03 still finds the month 3. */
    private static String quoteCodes(String text) {
        return QUOTED_OR_CODE.matcher(text).replaceAll(found -> found.group(1) == null ? "$0" : "'$0'");
    }

    private static Stream<QueryRequest.Condition> filters(Expression condition) {
        if (!(condition instanceof Operation operation)) {
            throw unsupported();
        }
        List<Expression> operands = operation.operands();
        return switch (operation.operator()) {
            case AND -> operands.stream().flatMap(WhereParser::filters);
            case LIKE -> Stream.of(contains(operands));
            case NOT -> Stream.of(filter(operands.get(0), NEGATIONS));
            default -> Stream.of(filter(operation, COMPARISONS));
        };
    }

    private static QueryRequest.Condition filter(Expression condition, Map<Operator, FilterOperator> operators) {
        if (!(condition instanceof Operation operation)
                || !operators.containsKey(operation.operator())
                || !(operation.operands().get(0) instanceof Name field)) {
            throw unsupported();
        }
        ArrayNode values = JsonNodeFactory.instance.arrayNode();
        operation.operands().stream().skip(1).map(WhereParser::value).forEach(values::add);
        return new QueryRequest.Condition(field.name(), String.valueOf(operators.get(operation.operator())), values);
    }

    private static QueryRequest.Condition contains(List<Expression> operands) {
        Matcher pattern = CONTAINS.matcher(Objects.toString(value(operands.get(1))));
        if (!(operands.get(0) instanceof Name field) || !pattern.matches()) {
            throw invalid("LIKE takes a field and a pattern of the form '%text%'.");
        }
        return new QueryRequest.Condition(
                field.name(), FilterOperator.CONTAINS.toString(), JsonNodeFactory.instance.textNode(pattern.group(1)));
    }

    /** A shell often eats the quotes around a word, so a bare word is text too. */
    private static @Nullable String value(Expression value) {
        if (value instanceof Literal constant) {
            return constant.equals(Literal.NULL) ? null : constant.text();
        }
        if (value instanceof Name word && !word.name().contains(".")) {
            return word.name();
        }
        throw invalid("compare with a plain value. Text and times take single quotes, as in '2024-03-01'.");
    }

    private static StarloomException unsupported() {
        return invalid("write each condition as a field or a measure, a comparison and a value, and join them with AND."
                + " For one of several values, use IN ('a', 'b').");
    }

    private static StarloomException invalid(String message) {
        return new StarloomException(ErrorCode.INVALID_QUERY, message);
    }
}
