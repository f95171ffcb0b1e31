package org.throng.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Data flows one way: scenario, engine, log, and then analysis and viewer. */
class ArchitectureTest {
    private static final JavaClasses THRONG = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("org.throng");

    @Test
    void modulesUseOnlyThoseBelowThem() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .withOptionalLayers(true)
                .layer("proto")
                .definedBy("org.throng.proto..")
                .layer("engine")
                .definedBy("org.throng.engine..", "org.throng.plugin..")
                .layer("scenario")
                .definedBy("org.throng.scenario..")
                .layer("api")
                .definedBy("org.throng")
                .layer("recording")
                .definedBy("org.throng.recording..")
                .layer("node")
                .definedBy("org.throng.node..")
                .layer("coordinator")
                .definedBy("org.throng.coordinator..")
                .layer("analysis")
                .definedBy("org.throng.analysis..")
                .layer("viewer")
                .definedBy("org.throng.viewer..")
                .layer("validation")
                .definedBy("org.throng.validation..")
                .layer("bench")
                .definedBy("org.throng.bench..")
                .layer("cli")
                .definedBy("org.throng.cli..")
                .whereLayer("proto")
                .mayNotAccessAnyLayer()
                .whereLayer("engine")
                .mayOnlyAccessLayers("proto")
                .whereLayer("scenario")
                .mayOnlyAccessLayers("proto", "engine")
                .whereLayer("api")
                .mayOnlyAccessLayers("proto", "engine", "scenario", "recording")
                .whereLayer("recording")
                .mayOnlyAccessLayers("proto")
                .whereLayer("node")
                .mayOnlyAccessLayers("proto", "engine", "recording")
                .whereLayer("coordinator")
                .mayOnlyAccessLayers("proto", "engine", "scenario", "recording", "node")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("proto", "recording")
                .whereLayer("viewer")
                .mayOnlyAccessLayers("proto", "recording", "analysis")
                .whereLayer("validation")
                .mayOnlyAccessLayers("proto", "engine", "scenario", "recording", "analysis")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(THRONG);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.throng.(**)").should().beFreeOfCycles().check(THRONG);
    }

    @Test
    void theEngineUsesNoNetworkFileClockOrGenerator() {
        noClasses()
                .that()
                .resideInAPackage("org.throng.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "akka..",
                        "org.apache.kafka..",
                        "java.net..",
                        "java.nio.file..",
                        "java.nio.channels..",
                        "java.time..",
                        "java.util.random..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.(File|RandomAccessFile).*|java\\..*Random|java\\.util\\.(Date|UUID)")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Math.class, "random")
                .check(THRONG);
    }

    @Test
    void theProtocolKnowsNothingOfAkka() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.throng.node.member..", "org.throng.node.sharding..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("akka..", "scala..")
                .check(THRONG);
    }
}
