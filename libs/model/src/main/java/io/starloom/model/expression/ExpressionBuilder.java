package io.starloom.model.expression;

import static io.starloom.model.expression.ExpressionParser.invalid;
import static java.util.stream.Collectors.joining;

import io.starloom.model.Names;
import io.starloom.model.Type;
import io.starloom.model.expression.Expression.Call;
import io.starloom.model.expression.Expression.Case;
import io.starloom.model.expression.Expression.Cast;
import io.starloom.model.expression.Expression.Literal;
import io.starloom.model.expression.Expression.Name;
import io.starloom.model.expression.Expression.Operation;
import io.starloom.model.expression.Expression.When;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Turns the grammar's tree into an {@link Expression}. */
final class ExpressionBuilder extends PortableBaseVisitor<Expression> {
    private static final Map<String, Type> SQL_TYPES =
            Map.of("varchar", Type.TEXT, "string", Type.TEXT, "int", Type.INTEGER, "bigint", Type.INTEGER);

    @Override
    public Expression visit(ParseTree tree) {
        ExpressionParser.requireShallow(((ParserRuleContext) tree).depth());
        return super.visit(tree);
    }

    @Override
    public Expression visitComparison(PortableParser.ComparisonContext node) {
        return operation(operator(node.operator), node.value());
    }

    @Override
    public Expression visitArithmetic(PortableParser.ArithmeticContext node) {
        return operation(operator(node.operator), node.value());
    }

    @Override
    public Expression visitLogic(PortableParser.LogicContext node) {
        return operation(operator(node.operator), node.condition());
    }

    @Override
    public Expression visitNot(PortableParser.NotContext node) {
        return new Operation(Operator.NOT, visit(node.condition()));
    }

    @Override
    public Expression visitIsNull(PortableParser.IsNullContext node) {
        return negated(node.NOT(), new Operation(Operator.IS_NULL, visit(node.value())));
    }

    @Override
    public Expression visitIn(PortableParser.InContext node) {
        return negated(node.NOT(), operation(Operator.IN, node.value()));
    }

    @Override
    public Expression visitLike(PortableParser.LikeContext node) {
        return negated(node.NOT(), operation(Operator.LIKE, node.value()));
    }

    @Override
    public Expression visitBetween(PortableParser.BetweenContext node) {
        Expression value = visit(node.value(0));
        Expression from = new Operation(Operator.GREATER_OR_EQUAL, value, visit(node.value(1)));
        Expression to = new Operation(Operator.LESS_OR_EQUAL, value, visit(node.value(2)));
        return negated(node.NOT(), new Operation(Operator.AND, from, to));
    }

    @Override
    public Expression visitParenthesized(PortableParser.ParenthesizedContext node) {
        return visit(node.condition());
    }

    @Override
    public Expression visitSigned(PortableParser.SignedContext node) {
        Expression value = visit(node.value());
        if (node.sign.getText().equals("+")) {
            return value;
        }
        return value instanceof Literal number && number.type().isNumber()
                ? Literal.of(new BigDecimal(number.text()).negate())
                : new Operation(Operator.SUBTRACT, Literal.of(BigDecimal.ZERO), value);
    }

    @Override
    public Expression visitNumber(PortableParser.NumberContext node) {
        return Literal.of(new BigDecimal(node.getText()));
    }

    @Override
    public Expression visitString(PortableParser.StringContext node) {
        return Literal.of(unquote(node.STRING()));
    }

    @Override
    public Expression visitTypedString(PortableParser.TypedStringContext node) {
        String word = node.WORD().getText();
        if (!word.equalsIgnoreCase("date") && !word.equalsIgnoreCase("timestamp")) {
            throw invalid("an operator is missing between " + word + " and "
                    + node.STRING().getText() + ".");
        }
        return Literal.time(unquote(node.STRING()));
    }

    @Override
    public Expression visitConstant(PortableParser.ConstantContext node) {
        return node.NULL() != null ? Literal.NULL : new Literal(Type.BOOLEAN, node.TRUE() != null ? "TRUE" : "FALSE");
    }

    @Override
    public Expression visitName(PortableParser.NameContext node) {
        return new Name(node.part().stream()
                .map(part -> part.WORD() != null ? part.getText() : unquote(part.QUOTED()))
                .collect(joining(".")));
    }

    @Override
    public Expression visitCast(PortableParser.CastContext node) {
        String spelling = node.type().getText().toLowerCase(Locale.ROOT);
        Type type = SQL_TYPES.get(spelling);
        return new Cast(visit(node.condition()), type != null ? type : Type.parse(spelling));
    }

    @Override
    public Expression visitCase(PortableParser.CaseContext node) {
        Expression subject = node.subject == null ? null : visit(node.subject);
        List<When> branches = new ArrayList<>();
        for (PortableParser.BranchContext branch : node.branch()) {
            Expression test = visit(branch.condition(0));
            branches.add(new When(
                    subject == null ? test : new Operation(Operator.EQUAL, subject, test), visit(branch.condition(1))));
        }
        return new Case(List.copyOf(branches), node.otherwise == null ? Literal.NULL : visit(node.otherwise));
    }

    @Override
    public Expression visitCall(PortableParser.CallContext node) {
        String name = node.WORD().getText();
        List<String> known = Stream.of(Builtin.values()).map(Builtin::toString).toList();
        if (!known.contains(name.toLowerCase(Locale.ROOT))) {
            throw invalid("there is no function \"" + name + "\". " + Names.suggest(name, known));
        }
        Builtin function = Builtin.valueOf(name.toUpperCase(Locale.ROOT));
        if (!function.takes(node.condition().size())) {
            throw invalid(function + "() takes " + function.arity() + ", not "
                    + node.condition().size() + ".");
        }
        return new Call(function, all(node.condition()));
    }

    private Expression operation(Operator operator, List<? extends ParseTree> operands) {
        return new Operation(operator, all(operands));
    }

    private List<Expression> all(List<? extends ParseTree> nodes) {
        return nodes.stream().map(this::visit).toList();
    }

    private static Operator operator(Token token) {
        String symbol = token.getText().replace("!=", "<>");
        return Stream.of(Operator.values())
                .filter(operator -> operator.symbol().equalsIgnoreCase(symbol))
                .findFirst()
                .orElseThrow();
    }

    private static Expression negated(@Nullable TerminalNode not, Expression expression) {
        return not == null ? expression : new Operation(Operator.NOT, expression);
    }

    private static String unquote(TerminalNode quoted) {
        String text = quoted.getText();
        String quote = text.substring(0, 1);
        return text.substring(1, text.length() - 1).replace(quote + quote, quote);
    }
}
