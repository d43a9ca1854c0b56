package io.starloom.rpc.wire;

import io.starloom.model.ReadOptions;
import io.starloom.rpc.extract.InputOptions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Carries {@link ReadOptions} in a message. */
public final class InputOptionsMapper {
    private InputOptionsMapper() {}

    public static InputOptions toMessage(ReadOptions options) {
        InputOptions.Builder message = InputOptions.newBuilder().setKeepTotalRow(options.keepTotalRow());
        options.rename()
                .forEach((header, name) ->
                        message.addRenamesBuilder().setHeader(header).setName(name));
        options.encoding().ifPresent(message::setEncoding);
        options.delimiter().ifPresent(message::setDelimiter);
        options.headerRow().ifPresent(message::setHeaderRow);
        options.sheet().ifPresent(message::setSheet);
        options.dateFormat().ifPresent(message::setDateFormat);
        options.decimal().ifPresent(message::setDecimal);
        return message.build();
    }

    public static ReadOptions from(InputOptions message) {
        Map<String, String> renames = new LinkedHashMap<>();
        message.getRenamesList().forEach(rename -> renames.put(rename.getHeader(), rename.getName()));
        return new ReadOptions(
                renames,
                given(message.hasEncoding(), message.getEncoding()),
                given(message.hasDelimiter(), message.getDelimiter()),
                given(message.hasHeaderRow(), message.getHeaderRow()),
                given(message.hasSheet(), message.getSheet()),
                given(message.hasDateFormat(), message.getDateFormat()),
                given(message.hasDecimal(), message.getDecimal()),
                message.getKeepTotalRow());
    }

    private static <T> Optional<T> given(boolean present, T value) {
        return present ? Optional.of(value) : Optional.empty();
    }
}
