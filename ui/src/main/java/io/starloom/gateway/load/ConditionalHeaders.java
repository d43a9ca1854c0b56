package io.starloom.gateway.load;

import io.starloom.rpc.load.Precondition;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The headers with which a caller says what it expects to replace, as in RFC 9110. */
public class ConditionalHeaders {
    private static final Pattern STRONG_TAG = Pattern.compile("^\"(\\w+)\"$");

    @HeaderParam(HttpHeaders.IF_MATCH)
    @Parameter(description = "The ETag that was read. If it has changed since, the answer is 412 and nothing is done.")
    @Nullable
    String ifMatch;

    @HeaderParam(HttpHeaders.IF_NONE_MATCH)
    @Parameter(description = "With *, the answer is 412 and nothing is done if the name is taken.")
    @Nullable
    String ifNoneMatch;

    /** A weak tag never satisfies If-Match, and counts as a strong one for If-None-Match. */
    Precondition precondition() {
        return Precondition.newBuilder()
                .addAllIfMatch(ifMatch == null ? List.of() : versions(ifMatch))
                .addAllIfNoneMatch(ifNoneMatch == null ? List.of() : versions(ifNoneMatch.replace("W/", "")))
                .build();
    }

    private static List<String> versions(String tags) {
        return Stream.of(tags.split(",", -1))
                .map(tag -> STRONG_TAG.matcher(tag.strip()).replaceFirst("$1"))
                .toList();
    }
}
