package io.starloom.extract.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What is known of all of a column's cells without a query.
 *
 * @param filled how many are not empty
 * @param tidy whether tidying changes none
 * @param numbers if every filled cell is a plain number
 * @param times if every filled cell is a plain time with no offset in digits
 * @param sample some of the first ones, tidy and not empty
 */
public record CellStatistics(
        long filled, boolean tidy, Optional<Numbers> numbers, Optional<Times> times, List<String> sample) {

    /**
     * The extent of plain numbers.
     *
     * @param pointShown whether a cell has a point that cannot be one between thousands
     * @param spareZeros if each cell is its number at the full scale, less up to so many zeros at its end
     */
    public record Numbers(int wholeDigits, int scale, boolean pointShown, OptionalInt spareZeros) {}

    /**
     * The forms of plain times.
     *
     * @param clocks whether one has a time of day
     * @param inUtc whether one ends in Z
     */
    public record Times(boolean clocks, boolean inUtc) {}
}
