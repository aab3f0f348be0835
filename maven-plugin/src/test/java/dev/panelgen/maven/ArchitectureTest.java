package dev.panelgen.maven;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** The layout that docs/architecture.md describes. The plugin is the one module that sees all the others. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/shaded/"))
            .importPackages("dev.panelgen");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.panelgen.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theSimulatorIsASecondOpinion() {
        noClasses()
                .that()
                .resideInAPackage("dev.panelgen.simulator..")
                .and(resideOutsideOfPackage("dev.panelgen.simulator.benchmark.."))
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                                "dev.panelgen.pixel..",
                                "dev.panelgen.spec..",
                                "dev.panelgen.dcs.link..",
                                "dev.panelgen.dcs.geometry..")
                        .or(nameMatching(
                                "dev\\.panelgen\\.(dcs|eve|rgb|touch)\\.\\w*(Driver|Protocol|Wiring|Frame|Chip)\\b.*")))
                .check(CLASSES);
    }

    @Test
    void emittersSeeOnlyTheCheckedModel() {
        noClasses()
                .that()
                .resideInAPackage("dev.panelgen.emit..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.panelgen.spec.yaml..", "dev.panelgen.spec.sheet..", "dev.panelgen.spec.part..")
                .check(CLASSES);
    }

    @Test
    void outputDependsOnNoClockOrLocale() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.panelgen.spec..", "dev.panelgen.emit..", "dev.panelgen.generate..")
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Locale.class, "getDefault")
                .orShould()
                .callMethod(String.class, "toUpperCase")
                .orShould()
                .callMethod(String.class, "toLowerCase")
                .orShould()
                .callMethod(String.class, "format", String.class, Object[].class)
                .check(CLASSES);
    }

    @Test
    void packagesAreNamedForTheirSubject() {
        noClasses().should().resideInAnyPackage("..util..", "..common..").check(CLASSES);
    }
}
