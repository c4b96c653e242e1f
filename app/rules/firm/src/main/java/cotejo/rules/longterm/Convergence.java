package cotejo.rules.longterm;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.LoadBlocks;
import cotejo.rules.inputs.RiverFlows;
import cotejo.rules.market.Simulated;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Choice;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How near one run's policy had come to the best, after an iteration. Its cost was sampled only after some.
 *
 * @param day that of the recalculation, for a run of one before the year's last
 */
public record Convergence(
        RunKind run,
        int iteration,
        Quantity bound,
        Quantity cost,
        Quantity margin,
        int year,
        @Nullable LocalDate day) {
    private static final Term BOUND = new Term("column.cota_usd", Measure.USD);
    private static final Term COST = new Term("column.costo_esperado_usd", Measure.USD);
    private static final Term MARGIN = new Term("column.incertidumbre_usd", Measure.USD);

    public static final ResultTable<Convergence> TABLE = ResultTable.<Convergence>named(
                    "largo_plazo_convergencia", LoadBlocks.SHEET, RiverFlows.SHEET)
            .key(Field.choice("corrida", Convergence::name).among(List.of(RunKind.values())))
            .key(Field.integer("iteracion", Convergence::iteration))
            .with(Field.figure("cota_usd", Measure.USD, Convergence::bound))
            .with(Field.figure("costo_esperado_usd", Measure.USD, Convergence::cost))
            .with(Field.figure("incertidumbre_usd", Measure.USD, Convergence::margin))
            .with(Field.integer("anio", Convergence::year));

    public Convergence(RunKind run, int iteration, Quantity bound, Quantity cost, Quantity margin, int year) {
        this(run, iteration, bound, cost, margin, year, null);
    }

    private record Interim(RunKind run, LocalDate day) implements Choice {
        @Override
        public String code() {
            return Study.nameOf(run, day);
        }

        @Override
        public Message message() {
            return Message.joining(List.of(run, day));
        }
    }

    /** The runs of the year, and then those of the recalculations before its last. */
    public static List<Convergence> of(LongTerm year) {
        return year.simulation().stream()
                .flatMap(simulation -> Stream.concat(
                        simulation.study().runs().keySet().stream().flatMap(run -> of(simulation, run, null)),
                        simulation.study().interim().entrySet().stream()
                                .flatMap(pair -> pair.getValue().keySet().stream()
                                        .flatMap(run -> of(simulation, run, pair.getKey())))))
                .toList();
    }

    /** The last iteration of each run. */
    public static List<Convergence> lastOf(LongTerm year) {
        return List.copyOf(of(year).stream()
                .collect(toMap(Convergence::name, each -> each, (earlier, later) -> later, LinkedHashMap::new))
                .values());
    }

    /** Its run, told apart from those of other recalculations. */
    public Choice name() {
        return nameOf(run, day);
    }

    private static Choice nameOf(RunKind run, @Nullable LocalDate day) {
        return day == null ? run : new Interim(run, day);
    }

    private static Stream<Convergence> of(Simulation simulation, RunKind run, @Nullable LocalDate day) {
        double[] bounds =
                simulation.values(Simulated.LOWER_BOUND, nameOf(run, day).code(), 0);
        return IntStream.rangeClosed(1, bounds.length)
                .mapToObj(iteration -> of(simulation, run, day, iteration, bounds[iteration - 1]));
    }

    private static Convergence of(
            Simulation simulation, RunKind kind, @Nullable LocalDate day, int iteration, double bound) {
        Choice run = nameOf(kind, day);
        Clause clause = Rule.LONG_TERM.clause();
        double[] costs = simulation.values(Simulated.SAMPLED_COST, run.code(), iteration);
        double mean = DoubleStream.of(costs).average().orElse(0);
        double deviation = Math.sqrt(DoubleStream.of(costs)
                        .map(cost -> (cost - mean) * (cost - mean))
                        .sum()
                / (costs.length - 1));
        Message sampled = Message.of("why.sampledCost").with("count", costs.length);
        return new Convergence(
                kind,
                iteration,
                Figure.of(bound)
                        .as(BOUND, clause, run, iteration)
                        .because(Message.of("why.lowerBound"), simulation.account()),
                costs.length < 2
                        ? Quantity.missing(COST, List.of(run, iteration), Message.of("gap.notSampled"))
                        : Figure.of(mean).as(COST, clause, run, iteration).because(sampled, simulation.account()),
                costs.length < 2
                        ? Quantity.missing(MARGIN, List.of(run, iteration), Message.of("gap.notSampled"))
                        : Figure.of(Student.bound95(costs.length - 1))
                                .times(deviation)
                                .over(Figure.of(costs.length).root())
                                .as(MARGIN, clause, run, iteration)
                                .because(sampled, simulation.account()),
                simulation.study().year().year(),
                day);
    }

    /** Whether the bound is no further below the sampled cost than chance would put it. */
    public boolean isClosed() {
        return cost.isKnown() && !cost.minus(margin).exceeds(bound.times(1.001));
    }
}
