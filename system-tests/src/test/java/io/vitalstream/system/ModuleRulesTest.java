package io.vitalstream.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.InstantSource;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.junit.jupiter.api.Test;

class ModuleRulesTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.vitalstream");

    @Test
    void programsDependOnLibrariesAndNeverOnEachOther() {
        var rules = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("demography")
                .definedBy("io.vitalstream.demography..")
                .layer("schemas")
                .definedBy("io.vitalstream.schemas..", "io.vitalstream.avro..")
                .layer("files")
                .definedBy("io.vitalstream.files..")
                .layer("platform")
                .definedBy("io.vitalstream.platform..")
                .layer("access")
                .definedBy("io.vitalstream.access..")
                .whereLayer("access")
                .mayOnlyAccessLayers("demography", "platform")
                .whereLayer("demography")
                .mayNotAccessAnyLayer()
                .whereLayer("schemas")
                .mayOnlyAccessLayers("demography")
                .whereLayer("files")
                .mayOnlyAccessLayers("demography", "schemas")
                .whereLayer("platform")
                .mayOnlyAccessLayers("demography", "schemas");
        for (String program : List.of("ingest", "aggregate", "estimator", "lifetable", "monitor", "cli")) {
            rules = rules.layer(program)
                    .definedBy("io.vitalstream." + program + "..")
                    .whereLayer(program)
                    .mayNotBeAccessedByAnyLayer();
        }
        rules.check(PRODUCT);
    }

    @Test
    void demographyUsesNoFrameworkAndNoInputOrOutput() {
        classes()
                .that()
                .resideInAPackage("io.vitalstream.demography..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "io.vitalstream.demography..",
                        "",
                        "java.lang..",
                        "java.util..",
                        "java.time..",
                        "java.math..",
                        "org.apache.commons.statistics..",
                        "org.apache.commons.numbers..",
                        "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void demographyReadsNoClock() {
        noClasses()
                .that()
                .resideInAPackage("io.vitalstream.demography..")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "reads a clock",
                        call -> List.of("now", "nanoTime", "currentTimeMillis").contains(call.getName())
                                || call.getTargetOwner().isAssignableTo(InstantSource.class)))
                .check(PRODUCT);
    }

    @Test
    void aggregatorKnowsCodesButNoGeography() {
        noClasses()
                .that()
                .resideInAPackage("io.vitalstream.aggregate..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("io\\.vitalstream\\.demography\\.(geography\\.(?!AreaCode$)|study\\.).*")
                .check(PRODUCT);
    }

    /** The test of every route against every role finds the routes in OpenAPI. */
    @Test
    void noRouteIsHiddenFromOpenApi() {
        assertThat(PRODUCT.stream()
                        .flatMap(type -> type.getMethods().stream())
                        .flatMap(method -> method.tryGetAnnotationOfType(Operation.class).stream()))
                .isNotEmpty()
                .noneMatch(Operation::hidden);
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("io.vertx.ext.web.Router")
                .check(PRODUCT);
    }

    @Test
    void monitorEstimatesNothing() {
        noClasses()
                .that()
                .resideInAPackage("io.vitalstream.monitor..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("io\\.vitalstream\\.demography\\.(bayes|study|fertility|mortality|lifetable)\\..*")
                .check(PRODUCT);
    }
}
