package dev.texloom.cli;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Holds the shape that docs/architecture.md describes. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("dev.texloom");

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("grammar")
                .definedBy("dev.texloom.grammar..")
                .layer("optimizer")
                .definedBy("dev.texloom.optimizer..")
                .layer("compiler")
                .definedBy("dev.texloom.compiler..", "dev.texloom.api")
                .layer("runtime")
                .definedBy("dev.texloom.runtime..")
                .layer("library")
                .definedBy("dev.texloom.stdlib..")
                .layer("engines")
                .definedBy("dev.texloom.engines..")
                .layer("preview")
                .definedBy("dev.texloom.preview..")
                .layer("cli")
                .definedBy("dev.texloom.cli..")
                .whereLayer("grammar")
                .mayNotAccessAnyLayer()
                .whereLayer("optimizer")
                .mayNotAccessAnyLayer()
                .whereLayer("compiler")
                .mayOnlyAccessLayers("grammar", "optimizer")
                .whereLayer("runtime")
                .mayOnlyBeAccessedByLayers("cli", "preview")
                .whereLayer("library")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("engines")
                .mayOnlyBeAccessedByLayers("preview")
                .whereLayer("preview")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES);
    }

    /** The two public packages hold the values that every stage uses, and the entry points that call the stages. */
    @Test
    void packagesFormNoCycleButThroughThePublicEntryPoints() {
        slices().matching("dev.texloom.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAnyPackage("dev.texloom.api", "dev.texloom.runtime"), alwaysTrue())
                .check(CLASSES);
    }

    @Test
    void antlrStaysInTheParser() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.texloom.grammar.parse", "dev.texloom.grammar.antlr")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.antlr..")
                .check(CLASSES);
    }

    @Test
    void onlyDevicesAndSpirvTargetsLoadNativeCode() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.texloom.runtime..", "dev.texloom.engines.spirv")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.lwjgl..")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.texloom.cli")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }

    @Test
    void noStaticFieldChanges() {
        fields().that()
                .areStatic()
                .and()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackage("dev.texloom.grammar.antlr")
                .should()
                .beFinal()
                .check(CLASSES);
    }
}
