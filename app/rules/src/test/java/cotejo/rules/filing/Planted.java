package cotejo.rules.filing;

import cotejo.rules.TestCase;
import cotejo.rules.explain.Origin;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.RraStates;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.Settings;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.RandomMarket;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Numerals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A seeded month with its filing, in which errors are planted by changing the operator's inputs or its figures. */
final class Planted {
    private final long seed;
    private final Random random;
    private final TestCase operator;
    private final List<Consumer<Map<String, Double>>> slips = new ArrayList<>();

    Planted(long seed) {
        this.seed = seed;
        this.random = new Random(seed);
        this.operator = RandomMarket.of(seed, false);
    }

    Planted with(Suspect kind) {
        switch (kind) {
            case OTHER_READING -> {
                Settings inForce = operator.month().market().settings();
                Map.Entry<String, String> reading = pick(Parameter.ALL.stream()
                        .flatMap(each -> each.declaration().type().options().stream()
                                .filter(option -> !option.equals(ValueType.plain(
                                        inForce.on(each, TestCase.DAY).value())))
                                .map(option -> Map.entry(each.name(), option)))
                        .toList());
                operator.parameter(reading.getKey(), reading.getValue());
            }
            case OTHER_TEXT ->
                operator.parameter(Parameter.RRA_2021_TEXT_FROM.name(), "2030-01-01")
                        .parameter(Parameter.RRA_ENERGY_SHARING_FROM.name(), "2030-01-01");
            case MARGIN_NOT_HALVED -> {
                Predicate<Row> which = random.nextBoolean() ? row -> true : ofOneUnit();
                edit(
                        RroAssignments.SHEET,
                        row -> !which.test(row)
                                ? row
                                : row.toBuilder()
                                        .set(RroAssignments.UP, 2 * row.get(RroAssignments.UP), new Origin.Supposed())
                                        .set(
                                                RroAssignments.DOWN,
                                                2 * row.get(RroAssignments.DOWN),
                                                new Origin.Supposed())
                                        .build());
            }
            case CAP_NOT_APPLIED -> operator.parameter(Parameter.RRO_MULTIPLIER.name(), "50");
            case FAILURE_IGNORED -> {
                Sheet events = random.nextBoolean() ? RroFailures.SHEET : RraStates.SHEET;
                List<Row> rows = operator.rows().stream()
                        .filter(row -> row.sheet() == events)
                        .toList();
                operator.rows().removeAll(rows.isEmpty() || random.nextBoolean() ? rows : List.of(pick(rows)));
            }
            case HOUR_SHIFT -> shift(pick(List.of(SpotPrices.SHEET, Demand.SHEET, Generation.SHEET)));
            case KILOWATTS ->
                slips.add(lines -> lines.computeIfPresent(
                        pick(lines.keySet().stream()
                                .filter(key -> key.startsWith("U") || key.endsWith("rra_pago"))
                                .toList()),
                        (key, value) -> value * 1000));
            case MONTH_DAYS ->
                slips.add(lines -> lines.replaceAll((key, value) -> key.contains("|rra_") ? value * 31 / 30 : value));
            default ->
                slips.add(lines ->
                        lines.merge(pick(List.copyOf(lines.keySet())), 3 + 400 * random.nextDouble(), Double::sum));
        }
        return this;
    }

    /** Whether what was planted moves any figure beyond the tolerance, judged without the code under test. */
    boolean shows() {
        Map<String, Double> truth = figures(RandomMarket.of(seed, false));
        Map<String, Double> filing = filing();
        return Stream.concat(truth.keySet().stream(), filing.keySet().stream())
                .anyMatch(key -> Math.abs(truth.getOrDefault(key, 0.0) - filing.getOrDefault(key, 0.0)) > 0.055);
    }

    Diagnosis diagnosis() {
        TestCase market = RandomMarket.of(seed, false);
        filing().forEach((key, value) -> {
            if (key.contains("|")) {
                market.with(
                        FiledStatement.SHEET,
                        "mes|participante|concepto|monto_usd",
                        "2025-03|" + key + "|" + Numerals.plain(Math.round(value * 100) / 100.0));
            } else {
                market.with(
                        FiledTable.sheetOf(FirmOffer.TABLE),
                        "anio|unidad|oferta_firme_mw",
                        "2024|" + key + "|" + Numerals.plain(Math.round(value * 1000) / 1000.0));
            }
        });
        return new Diagnosis(market.month());
    }

    private Map<String, Double> filing() {
        Map<String, Double> lines = figures(operator);
        random.setSeed(seed);
        slips.forEach(slip -> slip.accept(lines));
        return lines;
    }

    private static Map<String, Double> figures(TestCase market) {
        Review review = market.month();
        Map<String, Double> lines = new TreeMap<>();
        review.statement()
                .forEach(line -> line.amount()
                        .result()
                        .ifPresent(amount -> lines.put(
                                line.participant() + "|" + line.concept().code(), amount)));
        review.firm()
                .offers()
                .forEach(offer -> offer.offer()
                        .result()
                        .ifPresent(power -> lines.put(offer.unit().code().text(), power)));
        return lines;
    }

    /** Every value an hour late. The first hour of the data takes the last of its own day. */
    private void shift(Sheet sheet) {
        Column<?> column = sheet.profileColumn().orElseThrow();
        List<Row> before =
                operator.rows().stream().filter(row -> row.sheet() == sheet).toList();
        operator.rows().removeAll(before);
        Function<Row, String> code = row ->
                sheet.key().size() == 1 ? "" : row.get(sheet.key().get(1)).toString();
        for (Row row : before) {
            Row eve = before.stream()
                    .filter(other -> code.apply(other).equals(code.apply(row))
                            && other.get(Common.DAY).plusDays(1).equals(row.get(Common.DAY)))
                    .findFirst()
                    .orElse(row);
            operator.hourly(
                    sheet,
                    row.get(Common.DAY),
                    code.apply(row),
                    hour -> ((Profile) (hour == 1 ? eve : row).get(column)).value((hour + 22) % 24));
        }
    }

    private Predicate<Row> ofOneUnit() {
        UnitCode unit = new UnitCode("U" + random.nextInt(5));
        return row -> row.get(Units.UNIT).equals(unit);
    }

    private void edit(Sheet sheet, UnaryOperator<Row> change) {
        operator.rows().replaceAll(row -> row.sheet() == sheet ? change.apply(row) : row);
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
