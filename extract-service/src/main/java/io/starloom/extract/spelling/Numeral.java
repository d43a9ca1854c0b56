package io.starloom.extract.spelling;

import java.math.BigDecimal;
import java.util.Currency;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A number as people write it, before it is known which character is its decimal mark.
 *
 * @param sign {@code -}, {@code +} or empty
 * @param digits with the marks and spaces between them
 * @param exponent as written after the E, or empty
 * @param unit a currency, {@code %}, or empty
 */
public record Numeral(String sign, String digits, String exponent, String unit) {
    private static final int LONGEST = 400;
    private static final int LARGEST_EXPONENT = 308;
    private static final int PHONE_DIGITS = 7;
    private static final String CURRENCY =
            "(?:US|R|A|C|NZ|HK)?\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|BRL|CAD|AUD|INR|SEK|NOK|DKK|PLN|CZK|kr|zł|Kč";
    private static final Pattern UNIT = Pattern.compile("|%|" + CURRENCY);

    /** These also begin codes, as in "TOP 10" and "R5". */
    private static final Set<String> OTHER_CURRENCIES = Stream.concat(
                    Currency.getAvailableCurrencies().stream().map(Currency::getCurrencyCode),
                    Stream.of(
                            "R", "Rs", "Rp", "RM", "Fr", "Kr", "Ft", "lei", "TL", "руб", "円", "元", "원", "S$", "MX$",
                            "CA$", "AU$"))
            .collect(Collectors.toSet());

    private static final Pattern ABBREVIATED = Pattern.compile("(?<=Rs|Rp|Fr|[Kk]r|руб)\\.");

    /** As in {@code 12,-}, where the dash is no sign. */
    private static final Pattern NO_CENTS = Pattern.compile("(?<=\\d[.,])--?");

    private static final Pattern ACCOUNTING_ZERO = Pattern.compile("(" + CURRENCY + ") *-|- *(" + CURRENCY + ")");
    private static final Pattern PARTS =
            Pattern.compile("([^\\d.,]*+)([.,]?\\d(?:[\\d.,' ]*\\d)?+[.,]?)(?:[eE]([-+]?\\d{1,3}))?(\\D*+)");
    private static final Pattern ZERO_LED = Pattern.compile("0\\d.*");

    /** The numeral in a tidy cell, if it is one with either decimal mark. */
    public static Optional<Numeral> parse(String cell) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        String text = ABBREVIATED
                .matcher(NO_CENTS.matcher(CellText.toAscii(cell)).replaceFirst("00"))
                .replaceFirst("");
        Matcher parts = PARTS.matcher(text);
        if (!parts.matches()) {
            return ACCOUNTING_ZERO.matcher(text).matches()
                    ? Optional.of(new Numeral("", "0", "", text.replace("-", "").strip()))
                    : Optional.empty();
        }
        // The bar stands for the digits, so that a sign's side shows.
        String frame = (parts.group(1) + "|" + parts.group(4)).replace(" ", "");
        StringBuilder signs = new StringBuilder();
        StringBuilder unit = new StringBuilder();
        frame.chars().forEach(character -> ("|+-()".indexOf(character) < 0 ? unit : signs).append((char) character));
        Optional<String> sign = switch (signs.toString()) {
            case "|" -> Optional.of("");
            case "+|" -> Optional.of("+");
            case "-|", "|-", "(|)" -> Optional.of("-");
            default -> Optional.empty();
        };
        String exponent = Objects.requireNonNullElse(parts.group(3), "");
        return sign.filter(any -> UNIT.matcher(unit).matches() || OTHER_CURRENCIES.contains(unit.toString()))
                .map(known -> new Numeral(known, parts.group(2), exponent, unit.toString()))
                .filter(numeral -> Stream.of(DecimalMark.values())
                        .anyMatch(mark -> mark.read(numeral.digits).isPresent()));
    }

    /** The value with this mark, keeping the decimals that were written. */
    public Optional<BigDecimal> value(DecimalMark mark) {
        return mark.read(digits)
                .map(plain -> new BigDecimal(sign + plain + (exponent.isEmpty() ? "" : "E" + exponent)))
                .filter(value -> value.precision() - value.scale() <= LARGEST_EXPONENT);
    }

    /** Whether it is more likely a label than a quantity: {@code 007}, {@code +351210000000}, {@code 12E3}, {@code 1.} */
    public boolean looksLikeCode() {
        boolean whole = isWhole();
        return ZERO_LED.matcher(digits).matches()
                || hasDoubtfulUnit()
                || (whole && sign.equals("+") && digits.length() >= PHONE_DIGITS)
                || (whole && !exponent.isEmpty() && Character.isDigit(exponent.charAt(0)))
                || !Character.isDigit(digits.charAt(digits.length() - 1));
    }

    boolean hasDoubtfulUnit() {
        return OTHER_CURRENCIES.contains(unit)
                && isWhole()
                && !UNIT.matcher(unit).matches();
    }

    private boolean isWhole() {
        return digits.indexOf('.') < 0 && digits.indexOf(',') < 0;
    }
}
