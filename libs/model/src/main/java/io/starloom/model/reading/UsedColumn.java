package io.starloom.model.reading;

import io.starloom.model.Named;
import io.starloom.model.Names;
import io.starloom.model.Type;
import java.util.Optional;

/**
 * An input column that a model uses.
 *
 * @param name as the model spells it
 * @param use what its values must be, where no type is declared
 * @param comparedBySize whether its values decide its type, and the model asks which of them is the larger
 */
public record UsedColumn(String name, Optional<Type> declared, Use use, boolean optional, boolean comparedBySize)
        implements Named {
    public UsedColumn(String name, Optional<Type> declared, Use use, boolean optional) {
        this(name, declared, use, optional, false);
    }

    public enum Use {
        /** The values decide the type. */
        ANY,
        NUMBER,
        TIME
    }

    public String key() {
        return Names.key(name);
    }
}
