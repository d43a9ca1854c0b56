package io.starloom.query.answer;

import java.time.Duration;

/**
 * What one question may cost.
 *
 * @param rows in the cells, and in each level of totals, of an answer that is not an export
 * @param bytes of such an answer
 * @param concurrency how many questions are worked on at once; others wait, within their time
 */
public record QueryLimits(
        Duration time, Duration exportTime, long rows, long bytes, int concurrency, long cacheBytes) {}
