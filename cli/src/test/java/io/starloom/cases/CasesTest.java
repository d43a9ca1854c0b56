package io.starloom.cases;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Every case, in process. {@code -Dcase=WORDS} runs only those whose file or name has the words. */
@Execution(ExecutionMode.CONCURRENT)
class CasesTest {
    @TestFactory
    Stream<DynamicTest> theProjectsCasesPass() throws IOException {
        return Case.tests(Case.own(), InProcessServices::newModel);
    }

    @TestFactory
    @Tag("slow")
    Stream<DynamicTest> theCasesBesideTheCheckoutPass() throws IOException {
        return Case.tests(Case.shared(), InProcessServices::newModel);
    }
}
