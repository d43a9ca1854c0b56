package io.starloom.e2e.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Marks the long form of a test, which runs only with {@code -Dsoak}. A short form must run without it. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@EnabledIfSystemProperty(named = "soak", matches = "true", disabledReason = "It is long, so scripts/soak runs it.")
public @interface SoakOnly {}
