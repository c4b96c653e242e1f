package cotejo.rules.inputs;

import static java.util.stream.Collectors.toCollection;

import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Every sheet that a case can hold. */
public final class Sheets {
    /** The sheets that users fill in, each after those that it refers to. */
    public static final List<Sheet> TEMPLATE = List.of(
            Parameters.SHEET,
            Participants.SHEET,
            Units.SHEET,
            Owners.SHEET,
            Bands.SHEET,
            Holidays.SHEET,
            Regions.SHEET,
            VariableCosts.SHEET,
            LossFactors.SHEET,
            AvailablePower.SHEET,
            PartLoads.SHEET,
            Efficiency.SHEET,
            SpotPrices.SHEET,
            MonthlyPrices.SHEET,
            Generation.SHEET,
            Demand.SHEET,
            RroGroups.SHEET,
            RroOffers.SHEET,
            RroAssignments.SHEET,
            RroFailures.SHEET,
            RraOffers.SHEET,
            RraNeeds.SHEET,
            RraStates.SHEET,
            Outages.SHEET,
            Stages.SHEET,
            HydroProduction.SHEET,
            PradisCriteria.SHEET,
            PradisDraws.SHEET,
            SecondaryTolls.SHEET,
            ForcedGeneration.SHEET,
            RegulatingReserve.SHEET,
            BlackStart.SHEET,
            AgcInvestments.SHEET,
            Contracts.SHEET,
            Spills.SHEET,
            RenewableSupply.SHEET,
            TradedEnergy.MINIMUM_PURCHASES,
            TradedEnergy.SPOT_PURCHASES,
            TradedEnergy.EXPORTS,
            TuningTests.SHEET,
            RroEnablings.SHEET,
            RroAudits.SHEET,
            BackupAgc.SHEET,
            AgcTelemetry.SHEET,
            TelemeteredEnergy.SHEET,
            RraCalls.SHEET,
            PeakDay.SHEET,
            InterruptibleOffers.SHEET,
            InterruptibleCalls.SHEET,
            InterruptibleEnablings.SHEET,
            ReactivePower.OF_UNITS,
            ReactivePower.OF_CONSUMERS,
            ReactivePower.COSTS,
            PowerTests.SHEET,
            TestReadings.SHEET,
            Capability.SHEET,
            DemandHistory.SHEET,
            DeclaredDemand.SHEET,
            ProjectedPeak.SHEET,
            OperatingLimits.SHEET,
            StartCosts.SHEET,
            InitialStates.SHEET,
            Inflows.SHEET,
            EnergyPackets.SHEET,
            Reservoirs.SHEET,
            Storages.SHEET,
            FailureSteps.SHEET,
            HydroPlants.SHEET,
            RiverFlows.SHEET,
            LoadBlocks.SHEET,
            RenewableProfiles.SHEET,
            MajorMaintenance.SHEET,
            RegionalExports.SHEET,
            FuelIndices.SHEET,
            CostFormulas.SHEET,
            CostData.SHEET,
            Harvests.SHEET,
            TestCycles.SHEET,
            RunningDays.SHEET,
            AvailabilityTests.SHEET,
            DispatchOrders.SHEET,
            PradisSelections.SHEET,
            LastingConstraints.SHEET,
            FirmImports.SHEET,
            CapacityContracts.SHEET,
            PondReports.SHEET,
            HydroPackets.SHEET,
            PeakShaving.SHEET,
            SpinningPower.SHEET,
            GridRestrictions.SHEET,
            PreDispatch.SHEET,
            SystemForecast.SHEET,
            TestBackups.SHEET,
            LinkNodes.SHEET,
            RegionalOffers.SHEET,
            UnitCharges.SHEET,
            RegionalContracts.SHEET,
            ExportCuts.SHEET,
            Rationing.SHEET,
            Redispatches.SHEET,
            Submissions.SHEET,
            Scenarios.SHEET,
            FiledMerit.SHEET,
            FiledStatement.SHEET);

    /** The sheets that only the operator's publications fill. */
    public static final List<Sheet> PUBLISHED = List.of(
            ProgrammeGeneration.SHEET,
            ProgrammeSystem.SHEET,
            ProgrammeLimits.SHEET,
            ProgrammeStates.SHEET,
            ProgrammeFastReserve.SHEET,
            ProgrammeForced.SHEET,
            ProgrammeMaintenance.SHEET,
            ProgrammeExchanges.SHEET,
            WeeklyExchanges.SHEET,
            ProgrammeInflows.SHEET,
            ProgrammeRraList.SHEET,
            ProgrammeMargins.UP,
            ProgrammeMargins.DOWN,
            ProgrammeColours.SHEET,
            ProgrammeColours.KEY,
            ProgrammeNotes.SHEET);

    /** Those of them that release 0.1.0 did not read. A case that it stored gains them from its original files. */
    public static final Set<Sheet> GAINED = Set.of(ProgrammeColours.SHEET, ProgrammeColours.KEY, ProgrammeNotes.SHEET);

    /** The sheets in which Cotejo keeps a reviewer's work. */
    public static final List<Sheet> RECORDS = List.of(
            Decisions.SHEET, SignOffs.SHEET, Dispatches.SHEET, Simulations.SHEET, SimulatedSeries.SHEET, Claims.SHEET);

    public static final List<Sheet> ALL =
            Stream.of(TEMPLATE, PUBLISHED, RECORDS).flatMap(List::stream).toList();

    private Sheets() {}

    public static Optional<Sheet> named(String name) {
        String folded = Names.fold(name);
        return ALL.stream()
                .filter(sheet -> Names.fold(sheet.name()).equals(folded))
                .findFirst();
    }

    /** A sheet's columns as a plain list has them: a day's profile is an hour column and a value column. */
    public static List<Column<?>> asListed(Sheet sheet) {
        List<Column<?>> columns = new ArrayList<>(sheet.columns());
        if (sheet.profileColumn().isPresent()) {
            columns.add(1, Common.HOUR);
        }
        return columns;
    }

    /** Whether a file may spread a key column across its headings instead of listing it. */
    public static boolean canGoAcross(Sheet sheet, Column<?> column) {
        boolean hourly = sheet.profileColumn().isPresent() || sheet.columns().contains(Common.HOUR);
        return column == FiledStatement.CONCEPT
                || (hourly
                        && List.of(Common.DAY, Common.HOUR, Units.UNIT, Participants.PARTICIPANT)
                                .contains(column));
    }

    /** The codes of a case's units and participants. */
    public static Set<String> codesIn(Snapshot snapshot) {
        return Stream.of(Units.SHEET, Participants.SHEET)
                .flatMap(sheet -> snapshot.rows(sheet, Scope.ROSTER).stream())
                .map(row -> row.get(row.sheet().key().get(0)).toString())
                .collect(toCollection(TreeSet::new));
    }
}
