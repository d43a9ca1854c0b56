package io.starloom.model;

import java.util.Map;
import java.util.Optional;

/**
 * What an input says about how to read it. Whatever is absent is detected.
 *
 * @param rename from a header to the name that the model uses
 * @param headerRow counted from 1; 0 says that there is no header
 */
public record ReadOptions(
        Map<String, String> rename,
        Optional<String> encoding,
        Optional<String> delimiter,
        Optional<Integer> headerRow,
        Optional<String> sheet,
        Optional<String> dateFormat,
        Optional<String> decimal,
        boolean keepTotalRow) {

    public static final ReadOptions DETECT = new ReadOptions(
            Map.of(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            false);
}
