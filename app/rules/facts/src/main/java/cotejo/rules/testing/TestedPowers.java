package cotejo.rules.testing;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Harvests;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.PowerTests;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The valid maximum-power tests of a case, for the rules that take a unit's power from them. */
public final class TestedPowers {
    private static final Term HARVEST_POWER = new Term("term.harvestPower", Measure.MW);

    private final Market market;
    private final List<PowerTest> valid;

    public TestedPowers(Market market) {
        this.market = market;
        this.valid =
                MaximumPower.all(market).stream().filter(PowerTest::isValid).toList();
    }

    /** Those of a unit or of its plant, oldest first. */
    public List<PowerTest> of(Unit unit) {
        return valid.stream()
                .filter(test -> test.unit().code().equals(unit.code())
                        || test.unit().code().equals(unit.plant()))
                .sorted(Comparator.comparing(PowerTest::start))
                .toList();
    }

    /** The result of its last test before a day, leaving out those of a harvest; with none, its declared power. */
    public Quantity latest(Unit unit, LocalDate day) {
        return last(unit, day, false).orElseGet(() -> unit.figure(Units.MAXIMUM_POWER));
    }

    /** NCC-2 2.3.6.1: the test at the design flow that replaces a new plant's first, if that was held without it. */
    public Optional<PowerTest> retestOf(Unit unit) {
        List<PowerTest> tests = of(unit);
        return tests.stream()
                .skip(1)
                .findFirst()
                .filter(second -> market.snapshot()
                        .find(
                                PowerTests.SHEET,
                                new RowKey(
                                        List.of(
                                                tests.get(0).unit().code(),
                                                tests.get(0).start()),
                                        null))
                        .filter(first -> new TestConditions(market, first).lacksWater())
                        .isPresent());
    }

    /** NCC-2 2.3.2.2. */
    public Quantity inHarvest(Unit unit, Row harvest) {
        Quantity power = Optional.of(harvest.figure(Harvests.POWER))
                .filter(Quantity::isKnown)
                .or(() -> last(unit, harvest.get(Harvests.LAST_DAY).plusDays(1), true))
                .orElseGet(() -> harvest.figure(Harvests.POWER));
        return power.as(HARVEST_POWER, Rule.HARVEST.clause(), harvest);
    }

    /** A plant's result is split by maximum power. */
    public Quantity shown(Unit unit, PowerTest test) {
        Quantity power = test.corrected().isKnown() ? test.corrected() : test.power();
        return test.unit().code().equals(unit.code())
                ? power
                : power.times(unit.figure(Units.MAXIMUM_POWER))
                        .over(new Tested(
                                        market, test.unit().code(), test.start().toLocalDate())
                                .maximum())
                        .named(power.term(), unit.code());
    }

    private Optional<Quantity> last(Unit unit, LocalDate before, boolean inHarvest) {
        return of(unit).stream()
                .filter(test -> test.start().toLocalDate().isBefore(before)
                        && Harvests.on(
                                                market.snapshot(),
                                                unit.code(),
                                                test.start().toLocalDate())
                                        .isPresent()
                                == inHarvest)
                .reduce((earlier, later) -> later)
                .map(test -> shown(unit, test));
    }
}
