package io.starloom.e2e;

import io.starloom.cases.Case;
import io.starloom.cases.RestModel;
import io.starloom.e2e.harness.PackagedServer;
import java.io.IOException;
import java.net.URI;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Cases over the packaged server: a sample, or with {@code -Dcases=all} every one. */
class CasesIT {
    @TestFactory
    Stream<DynamicTest> theCasesPass() throws IOException, InterruptedException {
        URI server = PackagedServer.shared().address();
        return Case.tests(Case.forServers(), () -> new RestModel(server));
    }
}
