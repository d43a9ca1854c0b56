package io.starloom.gateway.load;

import static io.starloom.gateway.load.LoadClient.unlessEmpty;

import io.starloom.rpc.load.Upload;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "An input file that was uploaded for a model.")
public record UploadedFile(
        @Schema(examples = "orders-2024-03.csv") String name,
        @Schema(description = "In bytes.") long size,
        @Schema(description = "SHA-256, in hexadecimal.") String hash,
        @Schema(format = "date-time") String uploadedAt,

        @Schema(description = "The saved model's sources that read it.")
        List<String> sources,

        @Schema(description = "What the next run would do if it were removed, in words. Only the list has this.")
        @Nullable
        String ifRemoved) {

    static UploadedFile of(Upload upload) {
        return new UploadedFile(
                upload.getName(),
                upload.getFile().getSize(),
                upload.getFile().getHash(),
                upload.getUploadedAt(),
                upload.getSourcesList(),
                unlessEmpty(upload.getIfRemoved()));
    }
}
