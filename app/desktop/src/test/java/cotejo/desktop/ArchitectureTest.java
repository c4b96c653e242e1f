package cotejo.desktop;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("cotejo");

    @Test
    void theRulesArePlainJava() {
        noClasses()
                .that()
                .resideInAPackage("cotejo.rules..")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("cotejo.rules..", "java..", "org.jspecify..", "com.ezylang.evalex..", "")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("cotejo.rules..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(sql|nio\\.file)\\..*|java\\.io\\.File.*")
                .check(CLASSES);
    }

    @Test
    void theCheckerKnowsNeitherTheModelNorTheSolver() {
        noClasses()
                .that()
                .resideInAPackage("cotejo.dispatch.check..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("cotejo.dispatch.model..", "cotejo.dispatch.solver..")
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("cotejo.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theCommandLineNeedsNoDisplayAndTheSessionKnowsNoControls() {
        noClasses()
                .that()
                .resideInAnyPackage("cotejo.desktop.cli..", "cotejo.desktop.cases..", "cotejo.training..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("cotejo.desktop.session..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(CLASSES);
    }

    @Test
    void nothingOpensANetworkConnection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.net\\.(http\\..*|.*Socket|.*Connection|Inet.*)|java\\.nio\\.channels\\..*Socket.*")
                .check(CLASSES);
    }
}
