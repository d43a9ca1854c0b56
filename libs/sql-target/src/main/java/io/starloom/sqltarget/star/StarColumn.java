package io.starloom.sqltarget.star;

import io.starloom.model.Type;

/**
 * A column of a published table.
 *
 * @param value DuckDB's SQL for it, over the release's table
 * @param length for text, the characters that it has room for
 */
public record StarColumn(String name, String value, Type type, int length, boolean required, String comment) {
    /** Lengths come in a few steps, so that an increment seldom needs a wider column. */
    static final int SHORT = 64;

    static final int MEDIUM = 255;

    /** As many of the widest characters as MySQL's {@code TEXT} holds. */
    static final int LONG = 16_383;

    public static final int UNLIMITED = Integer.MAX_VALUE;

    public boolean isText() {
        return type.equals(Type.TEXT);
    }

    StarColumn withRoomFor(int characters) {
        int room = characters <= SHORT ? SHORT : characters <= MEDIUM ? MEDIUM : characters <= LONG ? LONG : UNLIMITED;
        return new StarColumn(name, value, type, room, required, comment);
    }
}
