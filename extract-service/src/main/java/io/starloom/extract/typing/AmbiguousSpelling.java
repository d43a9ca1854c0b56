package io.starloom.extract.typing;

/**
 * A spelling that a file leaves open.
 *
 * @param message what a run fails with
 * @param option the word of the input's option that settles it, such as {@code date_format}
 * @param example one of the option's values that fits the column
 */
public record AmbiguousSpelling(String message, String option, String example) {

    /** Ends the typing of a column. {@link TypeInference} turns it into an error or into text. */
    static final class Found extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient AmbiguousSpelling ambiguity;

        Found(AmbiguousSpelling ambiguity) {
            super(ambiguity.message());
            this.ambiguity = ambiguity;
        }
    }
}
