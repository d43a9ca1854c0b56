package io.starloom.model;

/** The columns that warehouse tables hold besides those that the model names. */
public final class BookkeepingColumns {
    public static final String VERSION = "version";
    public static final String DATE_FROM = "date_from";
    public static final String DATE_TO = "date_to";
    public static final String IS_CURRENT = "is_current";

    /** What the UNKNOWN member's text columns say. Its surrogate key is 0. */
    public static final String UNKNOWN = "UNKNOWN";

    /** The {@code date_from} of rows that have no history: UNKNOWN, inferred members and calendars. */
    public static final String BEGINNING = "1900-01-01T00:00:00";

    /** In a dimension with a source: the natural key as one text, which a member's versions share. NULL in row 0. */
    public static final String MEMBER = "_member";

    /** In a fact: the row's time. NULL where its source is not {@linkplain Source#isTimed timed}. */
    public static final String TIME = "_time";

    /** In a fact: the id of the load that the row came with. */
    public static final String LOAD = "_load";

    /** In a fact: the row's line in that load's file. */
    public static final String LINE = "_line";

    private BookkeepingColumns() {}

    /**
     * In a fact: the source's values for a role's key, also where no member has them; NULL if all are empty. For a
     * calendar it is a timestamp, and otherwise text of the form of {@link #MEMBER}.
     */
    public static String keyOf(Role role) {
        return "_key_" + role.name();
    }
}
