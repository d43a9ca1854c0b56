package io.starloom.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.starloom.e2e.harness.Checkout;
import io.starloom.semantic.plan.PlanNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The boundaries between modules. They are tested here, as only this module sees them all. */
@Tag("slow")
class ArchitectureTest {
    private static final List<String> SERVICES = List.of("extract", "transform", "load", "query", "gateway");
    /** Each library, with those that it may use. */
    private static final Map<String, List<String>> LIBRARIES = Map.of(
            "model", List.of("model"),
            "semantic", List.of("model"),
            "duckdb", List.of("model"),
            "jdbc", List.of("model"),
            "secrets", List.of("model"),
            "rpc", List.of("model", "secrets"),
            "filestore", List.of("model", "rpc"),
            "sqltarget", List.of("model", "duckdb", "jdbc", "rpc", "filestore"),
            "hosting", List.of("model", "secrets", "rpc", "filestore"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.starloom");

    @Test
    void aServiceDependsOnTheSharedModulesAndNeverOnAnotherService() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : Stream.of(SERVICES, LIBRARIES.keySet(), List.of("cli"))
                .flatMap(Collection::stream)
                .toList()) {
            layers = layers.layer(module).definedBy("io.starloom." + module + "..");
        }
        for (String service : SERVICES) {
            layers = layers.whereLayer(service)
                    .mayOnlyAccessLayers(LIBRARIES.keySet().toArray(String[]::new));
        }
        for (var library : LIBRARIES.entrySet()) {
            layers = layers.whereLayer(library.getKey())
                    .mayOnlyAccessLayers(library.getValue().toArray(String[]::new));
        }
        layers.check(CLASSES);
    }

    @Test
    void theWireKnowsNothingOfHowAServiceIsHostedOrObserved() {
        forbid("io.starloom.rpc..", "io.quarkus..", "jakarta..", "io.micrometer..", "io.opentelemetry..");
    }

    @Test
    void theSemanticLayerIsPlainJavaWithNoConnection() {
        forbid("io.starloom.semantic..", "io.quarkus..", "jakarta..", "io.grpc..", "org.duckdb..", "java.sql..");
    }

    @Test
    void aPlannerCanScanATableOnlyWhereTheRowPolicyIsApplied() {
        noClasses()
                .that()
                .doNotHaveSimpleName("PlanBuilder")
                .should()
                .callConstructor(PlanNode.Scan.class, String.class)
                .check(CLASSES);
    }

    @Test
    void noTwoClassesShareASimpleName() throws IOException {
        List<String> names = new ArrayList<>();
        try (Stream<Path> folders = Files.find(Checkout.ROOT, 3, (path, any) -> path.endsWith("src"))) {
            for (Path folder : folders.toList()) {
                try (Stream<Path> files = Files.walk(folder)) {
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".java") && !name.equals("package-info.java"))
                            .forEach(names::add);
                }
            }
        }
        assertThat(names).contains("ArchitectureTest.java", "Model.java").doesNotHaveDuplicates();
    }

    @Test
    void theModelIsPlainJava() {
        forbid("io.starloom.model..", "io.quarkus..", "jakarta..", "io.grpc..", "org.duckdb..");
    }

    @Test
    void onlyADialectKnowsWhichDatabaseItTalksTo() {
        noClasses()
                .that()
                .resideInAnyPackage("io.starloom.jdbc..", "io.starloom.sqltarget..", "io.starloom.extract..")
                .and()
                .haveNameNotMatching(".*\\.(MySql|MariaDb|PostgreSql|JdbcDialects|TargetDialect).*")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("com\\.mysql\\..*|org\\.postgresql\\..*|.*\\.(MySql|MariaDb|PostgreSql).*")
                .check(CLASSES);
    }

    @Test
    void profilingBuildsOnReadingThroughItsDatasetsAndReadingKnowsNothingOfIt() {
        String profiling = "io.starloom.extract.profiling";
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("reading")
                .definedBy(resideInAPackage("io.starloom.extract..").and(resideOutsideOfPackage(profiling + "..")))
                .layer("services")
                .definedBy(profiling)
                .layer("dataset")
                .definedBy(profiling + ".dataset")
                .layer("analysis")
                .definedBy(profiling + ".analysis")
                .layer("report")
                .definedBy(profiling + ".report")
                .layer("draft")
                .definedBy(profiling + ".draft")
                .whereLayer("reading")
                .mayOnlyBeAccessedByLayers("dataset")
                .whereLayer("dataset")
                .mayOnlyBeAccessedByLayers("report", "draft", "services")
                .whereLayer("analysis")
                .mayOnlyBeAccessedByLayers("dataset", "report", "draft")
                .whereLayer("report")
                .mayOnlyBeAccessedByLayers("services")
                .whereLayer("draft")
                .mayOnlyBeAccessedByLayers("services")
                .whereLayer("services")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    @Test
    void theGatewayTouchesNoData() {
        forbid("io.starloom.gateway..", "io.starloom.duckdb..", "org.duckdb..", "java.sql..", "jakarta.persistence..");
    }

    @Test
    void theCommandLineReachesTheServicesOverRestAlone() {
        forbid(
                "io.starloom.cli..",
                "io.grpc..",
                "io.starloom.rpc..",
                "io.starloom.filestore..",
                "io.starloom.hosting..",
                "io.starloom.duckdb..",
                "io.starloom.extract..",
                "io.starloom.transform..",
                "io.starloom.query..");
    }

    private static void forbid(String module, String... packages) {
        noClasses()
                .that()
                .resideInAPackage(module)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(CLASSES);
    }
}
