package io.starloom.model.expression;

import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;

/** Runs the grammar over an expression's text, within limits, and words its complaints. */
final class ExpressionParser {
    private static final int MOST_CHARACTERS = 20_000;
    private static final int DEEPEST = 200;
    private static final Pattern SUBQUERY = Pattern.compile("(?i)(^|\\()\\s*select\\s");
    private static final Pattern KEYWORD = Pattern.compile("(?i)as|between|case|cast|else|end|in|is|like|then|when");

    private ExpressionParser() {}

    static Expression read(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw invalid("an expression may have " + MOST_CHARACTERS + " characters at most.");
        }
        PortableParser parser =
                new PortableParser(new CommonTokenStream(new PortableLexer(CharStreams.fromString(text)))) {
                    @Override
                    public void enterRecursionRule(ParserRuleContext rule, int state, int index, int precedence) {
                        requireShallow(rule.depth());
                        super.enterRecursionRule(rule, state, index, precedence);
                    }
                };
        parser.removeErrorListeners();
        parser.addErrorListener(new BaseErrorListener() {
            @Override
            public void syntaxError(
                    Recognizer<?, ?> recognizer,
                    Object token,
                    int line,
                    int column,
                    String message,
                    RecognitionException cause) {
                throw invalid(complaint(text, (Token) token));
            }
        });
        return new ExpressionBuilder().visit(parser.whole().condition());
    }

    static void requireShallow(int depth) {
        if (depth > DEEPEST) {
            throw invalid("the expression is nested too deeply. Split it into derived columns.");
        }
    }

    static StarloomException invalid(String message) {
        return new StarloomException(ErrorCode.INVALID_MODEL, message);
    }

    private static String complaint(String text, Token token) {
        if (SUBQUERY.matcher(text).find()) {
            return "an expression cannot hold a subquery (SELECT).";
        }
        if (token.getType() == Token.EOF) {
            return "the expression \"" + text + "\" ends too early.";
        }
        String word = token.getText();
        String advice = "";
        if (word.equals("'") || word.equals("\"")) {
            advice = " The quote is not closed.";
        } else if (token.getType() == PortableLexer.WORD
                || KEYWORD.matcher(word).matches()) {
            advice = " Put a column's name in double quotes if it has spaces or is an SQL word.";
        }
        return "\"" + word + "\" is not expected at character " + (token.getStartIndex() + 1) + " of \"" + text + "\"."
                + advice;
    }
}
