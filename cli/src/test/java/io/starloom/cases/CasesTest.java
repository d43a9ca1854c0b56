package io.starloom.cases;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Every case, in process. {@code -Dcase=WORDS} runs only those whose file or name has the words. */
@Execution(ExecutionMode.CONCURRENT)
class CasesTest {
    private static InProcessServices services;

    @BeforeAll
    static void start(@TempDir Path home) {
        services = new InProcessServices(home);
    }

    @AfterAll
    static void stop() {
        services.close();
    }

    @TestFactory
    Stream<DynamicTest> theProjectsCasesPass() throws IOException {
        return Case.tests(Case.own(), services::newModel);
    }

    @TestFactory
    Stream<DynamicTest> theCasesBesideTheCheckoutPass() throws IOException {
        return Case.tests(Case.shared(), services::newModel);
    }
}
