package io.starloom.model;

import java.math.BigDecimal;

/** How many of a run's rows a source may reject: a count, or a percentage of those read. */
public record RejectLimit(BigDecimal amount, boolean percent) {
    public static final RejectLimit NONE = new RejectLimit(BigDecimal.ZERO, false);

    public boolean allows(long rejected, long read) {
        BigDecimal most = percent ? amount.multiply(BigDecimal.valueOf(read)).movePointLeft(2) : amount;
        return BigDecimal.valueOf(rejected).compareTo(most) <= 0;
    }

    @Override
    public String toString() {
        return amount.toPlainString() + (percent ? "%" : "");
    }
}
