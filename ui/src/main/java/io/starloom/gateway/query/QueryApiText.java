package io.starloom.gateway.query;

/** What the OpenAPI document says in more than one place. */
final class QueryApiText {
    static final String TAG = "Queries";
    static final String RELEASE = "The release to read. Default: the current one.";
    static final String LIMIT = "The most rows to give: up to 100,000, and by default 1,000. An export has no default.";
    static final String OFFSET = "How many rows to pass over.";

    private QueryApiText() {}
}
