package cotejo.dispatch.sddp;

import static java.util.Objects.requireNonNull;

import cotejo.rules.longterm.Run;
import cotejo.rules.longterm.RunKind;
import cotejo.rules.longterm.Simulation;
import cotejo.rules.longterm.SimulationRecord;
import cotejo.rules.longterm.Stage;
import cotejo.rules.market.Band;
import cotejo.rules.market.Simulated;
import cotejo.rules.market.UnitCode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts what the runs found into the rows that a case keeps. */
record Recorder(SimulationRecord record) {
    /** The runs that give firm energy, the programme's first. */
    void addFirmEnergy(Map<RunKind, SolvedRun> runs) {
        SolvedRun programme = requireNonNull(runs.get(RunKind.PROGRAMME));
        market(programme);
        reservoirs(programme);
        Set<UnitCode> kept = new HashSet<>();
        runs.forEach((kind, solved) -> {
            convergence(kind.code(), solved);
            production(solved, kept);
        });
    }

    /** A run of the efficient firm offer. */
    void addEfficient(String name, SolvedRun solved) {
        convergence(name, solved);
        use(name, solved);
    }

    private void convergence(String name, SolvedRun solved) {
        record.add(
                Simulated.LOWER_BOUND,
                name,
                0,
                solved.bounds().stream().mapToDouble(Math::rint).toArray());
        solved.samples()
                .forEach((iteration, costs) -> record.add(
                        Simulated.SAMPLED_COST,
                        name,
                        iteration,
                        DoubleStream.of(costs).map(Math::rint).toArray()));
    }

    private void market(SolvedRun solved) {
        for (int week = 0; week < solved.operations().length; week++) {
            List<Run.Block> blocks = solved.run().weeks().get(week).blocks();
            series(
                    Simulated.HYDRO,
                    Simulation.SYSTEM,
                    solved,
                    week,
                    each -> DoubleStream.of(each.production()).sum());
            series(Simulated.UNSERVED, Simulation.SYSTEM, solved, week, Operation::unserved);
            series(Simulated.PRICE, Simulation.SYSTEM, solved, week, each -> price(each, blocks, band -> true));
            for (Band band : blocks.stream().map(Run.Block::band).distinct().toList()) {
                series(Simulated.PRICE, band.code(), solved, week, each -> price(each, blocks, band::equals));
            }
        }
    }

    /** Each plant's first year, from the first run that has it. */
    private void production(SolvedRun solved, Set<UnitCode> kept) {
        List<Run.Hydro> plants = solved.run().hydro();
        IntStream.range(0, plants.size())
                .filter(plant -> kept.add(plants.get(plant).code()))
                .forEach(plant -> IntStream.range(0, Stage.IN_A_YEAR)
                        .forEach(week -> series(
                                Simulated.HYDRO,
                                plants.get(plant).code().text(),
                                solved,
                                week,
                                each -> each.production()[plant])));
    }

    private void reservoirs(SolvedRun solved) {
        int[] plants = WeekModel.holding(solved.run().hydro(), Run.Holding.SEASON);
        IntStream.range(0, plants.length).forEach(index -> {
            String unit = solved.run().hydro().get(plants[index]).code().text();
            for (int week = 0; week < solved.operations().length; week++) {
                series(Simulated.LEVEL, unit, solved, week, each -> each.level()[index]);
                series(Simulated.SPILL, unit, solved, week, each -> each.spill()[index]);
            }
            for (int month = 0; month < solved.waterValues().size(); month++) {
                record.add(
                        Simulated.WATER_VALUE,
                        unit,
                        month + 1,
                        solved.waterValues().get(month)[index]);
            }
            IntStream.of(0, 1)
                    .forEach(year -> record.add(
                            Simulated.INFLOW,
                            unit,
                            year + 1,
                            IntStream.range(0, solved.weather().series())
                                    .mapToDouble(series -> weeksOf(year)
                                            .mapToDouble(
                                                    week -> solved.weather().inflow(week, series)[plants[index]]
                                                            * solved.run()
                                                                    .weeks()
                                                                    .get(week)
                                                                    .hours())
                                            .sum())
                                    .toArray()));
        });
    }

    private void use(String name, SolvedRun solved) {
        List<Set<UnitCode>> used = IntStream.range(0, solved.operations().length)
                .mapToObj(solved::usedIn)
                .toList();
        used.stream()
                .flatMap(Set::stream)
                .distinct()
                .sorted()
                .forEach(unit -> record.addUse(
                        name,
                        unit,
                        (int) weeksOf(0)
                                .filter(week -> used.get(week).contains(unit))
                                .count(),
                        (int) weeksOf(1)
                                .filter(week -> used.get(week).contains(unit))
                                .count()));
    }

    private void series(
            Simulated variable, String subject, SolvedRun solved, int week, ToDoubleFunction<Operation> value) {
        record.add(
                variable,
                subject,
                week + 1,
                Stream.of(solved.operations()[week]).mapToDouble(value).toArray());
    }

    private static IntStream weeksOf(int year) {
        return IntStream.range(year * Stage.IN_A_YEAR, (year + 1) * Stage.IN_A_YEAR);
    }

    private static double price(Operation operation, List<Run.Block> blocks, Predicate<Band> counted) {
        double paid = 0;
        double energy = 0;
        for (int index = 0; index < blocks.size(); index++) {
            Run.Block block = blocks.get(index);
            double weight = counted.test(block.band()) ? block.demand() * block.hours() : 0;
            paid += weight * operation.price()[index];
            energy += weight;
        }
        return energy == 0 ? 0 : paid / energy;
    }
}
