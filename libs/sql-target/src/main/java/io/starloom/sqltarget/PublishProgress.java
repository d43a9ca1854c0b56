package io.starloom.sqltarget;

/** Is told of each table that a publication begins on. It may fail with {@code CANCELLED}. */
public interface PublishProgress {
    PublishProgress IGNORED = (table, done, total) -> {};

    void working(String table, int done, int total);
}
