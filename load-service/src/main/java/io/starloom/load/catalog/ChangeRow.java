package io.starloom.load.catalog;

import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(name = "changes")
class ChangeRow extends CatalogRow {
    long micros;
    String model = "";
    byte[] details = {};
}
