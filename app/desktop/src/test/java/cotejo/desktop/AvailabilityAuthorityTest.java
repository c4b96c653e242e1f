package cotejo.desktop;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaStaticInitializer;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import cotejo.rules.history.DeclaredPower;
import cotejo.rules.history.RecordedOutages;
import cotejo.rules.inputs.AvailablePower;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.MajorMaintenance;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.ProgrammeMaintenance;
import cotejo.rules.inputs.ProgrammeStates;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.FindingKind;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Rules and the dispatch ask {@code UnitStates} whether a unit was available. They do not read the sheets that say so. */
class AvailabilityAuthorityTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("cotejo.rules", "cotejo.dispatch");

    private static final List<Class<?>> SHEETS = List.of(
            AvailablePower.class,
            Outages.class,
            MajorMaintenance.class,
            ProgrammeStates.class,
            ProgrammeMaintenance.class);

    @Test
    void onlyTheAuthorityAndItsSourcesReadTheSheets() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "cotejo.rules.inputs", "cotejo.rules.history", "cotejo.rules.state", "cotejo.rules.longterm")
                // These are about the declarations themselves: whether one is complete, and how it has changed.
                .and()
                .haveNameNotMatching(".*\\.(DeclarationCheck|Datum)")
                .should()
                .accessFieldWhere(DescribedPredicate.describe(
                        "a sheet of availability is read", AvailabilityAuthorityTest::reads))
                .check(CLASSES);
    }

    /** The tests and the orders are judged against the other sources, and are then a source themselves. */
    @Test
    void nobodyAsksOneSourceAlone() {
        noClasses()
                .that()
                .resideOutsideOfPackages("cotejo.rules.history", "cotejo.rules.testing", "cotejo.rules.state")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(DeclaredPower.class, RecordedOutages.class)
                .check(CLASSES);
    }

    private static boolean reads(JavaFieldAccess access) {
        return access.getName().equals("SHEET")
                && SHEETS.stream().anyMatch(access.getTargetOwner()::isEquivalentTo)
                && !onlyNames(access.getOrigin());
    }

    /** A table's declaration names the sheets that it needs, and a finding the one that it is about. */
    private static boolean onlyNames(JavaCodeUnit code) {
        return code instanceof JavaStaticInitializer
                || (calls(code, FindingKind.class)
                        && Stream.of(Snapshot.class, Market.class, Days.class)
                                .noneMatch(reader -> calls(code, reader)));
    }

    private static boolean calls(JavaCodeUnit code, Class<?> owner) {
        return code.getMethodCallsFromSelf().stream()
                .anyMatch(call -> call.getTargetOwner().isEquivalentTo(owner));
    }
}
