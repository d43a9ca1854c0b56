package io.starloom.secrets;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.Expressions;
import io.smallrye.config.Priorities;
import jakarta.annotation.Priority;
import org.jspecify.annotations.Nullable;

/**
 * In a secret, {@code $} is a character like any other. Expanding it would change the secret, or quote it in an error,
 * so it is escaped just before the step that expands.
 */
@Priority(Priorities.LIBRARY + 299)
public final class LiteralSecrets implements ConfigSourceInterceptor {
    private static final long serialVersionUID = 1;

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
        ConfigValue found = context.proceed(name);
        return found != null && found.getValue() != null && Secrets.isSecret(name) && Expressions.isEnabled()
                ? found.withValue(found.getValue().replace("$", "\\$"))
                : found;
    }
}
