package io.starloom.semantic.resolve;

import io.starloom.model.Type;
import io.starloom.model.error.StarloomException;
import io.starloom.model.expression.Expression.Literal;
import io.starloom.semantic.catalog.Field;
import io.starloom.semantic.catalog.InvalidQuery;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the values in a question, which arrive as text, as what they are compared with. */
public record ValueParser(ZoneId timezone) {
    private static final Pattern HAS_OFFSET = Pattern.compile(".*:.*(Z|[+-]\\d\\d:\\d\\d)");
    private static final int LONGEST_NUMBER = 400;
    private static final int LAST_YEAR = 9999;

    public Literal parse(Field field, @Nullable String text) {
        if (text == null) {
            return Literal.NULL;
        }
        return switch (field.type().kind()) {
            case TEXT, NULL -> text(text);
            case INTEGER, DECIMAL, DOUBLE -> number(field, text.strip());
            case DATE, TIMESTAMP -> time(field.name(), text);
            case BOOLEAN -> truth(field, text.strip().toLowerCase(Locale.ROOT));
        };
    }

    public static Literal text(String text) {
        return Literal.of(Normalizer.normalize(text, Normalizer.Form.NFC));
    }

    private static Literal truth(Field field, String text) {
        if (!text.equals("true") && !text.equals("false")) {
            throw misfit(field.name(), text, "true or false");
        }
        return new Literal(Type.BOOLEAN, text);
    }

    private static Literal number(Field field, String text) {
        try {
            if (text.length() <= LONGEST_NUMBER) {
                BigDecimal number = new BigDecimal(text).stripTrailingZeros();
                long digits = Math.max((long) number.precision() - number.scale(), 0) + Math.max(number.scale(), 0);
                if (digits <= Type.MAX_PRECISION && !field.type().equals(Type.DOUBLE)) {
                    return Literal.of(number.setScale(Math.max(number.scale(), 0), RoundingMode.UNNECESSARY));
                }
                if (Double.isFinite(number.doubleValue())) {
                    return new Literal(Type.DOUBLE, number.toString());
                }
            }
        } catch (NumberFormatException | ArithmeticException notOne) {
            throw misfit(field.name(), text, "a number");
        }
        throw misfit(field.name(), text, "a number that it can hold");
    }

    /** A date stands for its first moment, and a time with an offset is converted to the model's zone. */
    Literal time(String subject, String text) {
        String iso = text.strip().replace(' ', 'T');
        try {
            LocalDateTime time = HAS_OFFSET.matcher(iso).matches()
                    ? OffsetDateTime.parse(iso).atZoneSameInstant(timezone).toLocalDateTime()
                    : LocalDateTime.parse(iso.contains(":") ? iso : iso + "T00:00");
            if (time.getYear() < 1 || time.getYear() > LAST_YEAR) {
                throw misfit(subject, text, "a time in the years 1 to " + LAST_YEAR);
            }
            return Literal.time(
                    iso.contains(":") ? time.truncatedTo(ChronoUnit.MICROS).toString() : iso);
        } catch (DateTimeException notOne) {
            throw misfit(subject, text, "a time such as 2024-03-01 or 2024-03-01T09:30:00");
        }
    }

    private static StarloomException misfit(String subject, String text, String wanted) {
        return InvalidQuery.of(subject + " needs " + wanted + ", and \"" + text + "\" is not.");
    }
}
