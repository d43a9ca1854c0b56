package io.starloom.load.catalog;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.starloom.model.error.ErrorCode;
import io.starloom.model.error.StarloomException;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.util.UUID;

/** A row of the catalog. What is never searched by is kept in one column, as a protocol buffer. */
@MappedSuperclass
abstract class CatalogRow extends PanacheEntityBase {
    @Id
    String id = UUID.randomUUID().toString();

    static <T> T decode(Parser<T> parser, byte[] column) {
        try {
            return parser.parseFrom(column);
        } catch (InvalidProtocolBufferException e) {
            throw new StarloomException(ErrorCode.DAMAGED_STORE, "A row of the catalog cannot be read.", e);
        }
    }
}
