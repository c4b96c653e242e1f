package cotejo.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import cotejo.rules.energy.FailureCost;
import cotejo.rules.energy.LoadCosts;
import cotejo.rules.energy.Prices;
import cotejo.rules.energy.Production;
import cotejo.rules.history.RunHistory;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Efficiency;
import cotejo.rules.inputs.FailureSteps;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Holidays;
import cotejo.rules.inputs.LossFactors;
import cotejo.rules.inputs.PartLoads;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.inputs.WorkingDays;
import cotejo.rules.operation.ProgrammeDays;
import cotejo.rules.sheet.Sheet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A rule may name one of these sheets, to say what is lacking, but only the fact's authority reads its rows. */
class FactAuthorityTest {
    private static final Map<Class<?>, Set<Class<?>>> AUTHORITIES = Map.of(
            Generation.class, Set.of(Production.class, RunHistory.class),
            VariableCosts.class, Set.of(Prices.class),
            LossFactors.class, Set.of(Prices.class),
            SpotPrices.class, Set.of(Prices.class, ProgrammeDays.class),
            PartLoads.class, Set.of(LoadCosts.class),
            Efficiency.class, Set.of(LoadCosts.class),
            FailureSteps.class, Set.of(FailureCost.class),
            Holidays.class, Set.of(WorkingDays.class));

    @Test
    void onlyItsAuthorityReadsAFactsSheet() {
        List<String> readers = new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("cotejo.rules", "cotejo.dispatch")
                        .stream()
                        .filter(type -> !type.getPackageName().equals(Generation.class.getPackageName()))
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(code -> code.getMethodCallsFromSelf().stream().anyMatch(FactAuthorityTest::readsRows)
                                && code.getFieldAccesses().stream().anyMatch(FactAuthorityTest::isAnothersSheet))
                        .map(JavaCodeUnit::getFullName)
                        .toList();
        assertThat(readers).isEmpty();
    }

    private static boolean readsRows(JavaMethodCall call) {
        return call.getTarget().getRawParameterTypes().stream().anyMatch(type -> type.isEquivalentTo(Sheet.class))
                && Stream.of(List.class, Optional.class, DatedRows.class)
                        .anyMatch(call.getTarget().getRawReturnType()::isEquivalentTo);
    }

    private static boolean isAnothersSheet(JavaFieldAccess access) {
        return access.getName().equals("SHEET")
                && AUTHORITIES.entrySet().stream()
                        .anyMatch(fact -> access.getTargetOwner().isEquivalentTo(fact.getKey())
                                && fact.getValue().stream().noneMatch(access.getOriginOwner()::isEquivalentTo));
    }
}
