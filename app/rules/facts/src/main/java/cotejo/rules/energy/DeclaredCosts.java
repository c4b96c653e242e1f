package cotejo.rules.energy;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Derived;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.formula.Formula;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.CostData;
import cotejo.rules.inputs.CostFormulas;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** NCC-1 A1.3.2: a unit's variable cost by its declared formula, with the last value declared for each variable. */
public final class DeclaredCosts {
    public static final String FUEL_PRICE = "precio_combustible";

    private static final Term COST = new Term("column.cvg", Measure.USD_PER_MWH);

    private final DatedRows formulas;
    private final Map<List<?>, NavigableMap<LocalDate, Row>> data = new HashMap<>();
    private final Map<Row, Optional<Formula>> parsed = new ConcurrentHashMap<>();

    public DeclaredCosts(Market market) {
        this.formulas = market.dated(CostFormulas.SHEET);
        for (Row row : market.snapshot().rows(CostData.SHEET)) {
            data.computeIfAbsent(
                            List.of(row.get(Units.UNIT), Names.fold(row.get(CostData.VARIABLE)), fuelOf(row)),
                            absent -> new TreeMap<>())
                    .put(row.find(Common.FROM).orElse(LocalDate.MIN), row);
        }
    }

    /** One for each fuel: the unit's own, else its plant's. */
    public List<Row> formulasOf(Unit unit, LocalDate day) {
        List<Row> own = formulas.allOf(day, unit.code());
        return own.isEmpty() ? formulas.allOf(day, unit.plant()) : own;
    }

    /** Its only formula, or that of the fuel that {@code Unidades} gives it. */
    public Optional<Row> usualFormula(Unit unit, LocalDate day) {
        List<Row> all = formulasOf(unit, day);
        String usual = Names.fold(unit.find(Units.FUEL).orElse(""));
        return all.stream()
                .filter(row -> all.size() == 1 || fuelOf(row).equals(usual))
                .findFirst();
    }

    public Optional<Quantity> usualCost(Unit unit, LocalDate day) {
        return usualFormula(unit, day).map(formula -> cost(unit, formula, day));
    }

    public Derived cost(Unit unit, Row formula, LocalDate day) {
        return cost(unit, formula, day, value(unit, formula, FUEL_PRICE, day));
    }

    /** With another price for its fuel. */
    public Derived cost(Unit unit, Row formula, LocalDate day, Quantity fuelPrice) {
        Figure cost = parsed.computeIfAbsent(formula, DeclaredCosts::parse)
                .map(each -> each.with(name ->
                        Names.fold(name).equals(Names.fold(FUEL_PRICE)) ? fuelPrice : value(unit, formula, name, day)))
                .orElse(Figure.of(Double.NaN));
        return cost.as(COST, Rule.COST_FORMULA.clause(), unit.code(), day)
                .because(Message.of("why.declaredFormula"), formula.fact(CostFormulas.FORMULA));
    }

    /** The unit's before its plant's, and the fuel's before that for all fuels. */
    public Quantity value(Unit unit, Row formula, String variable, LocalDate day) {
        return Stream.of(unit.code(), unit.plant())
                .flatMap(code -> Stream.of(
                                fuelOf(formula).isEmpty()
                                        ? Names.fold(unit.find(Units.FUEL).orElse(""))
                                        : fuelOf(formula),
                                "")
                        .map(fuel -> data.get(List.of(code, Names.fold(variable), fuel))))
                .filter(Objects::nonNull)
                .flatMap(dated -> Stream.ofNullable(dated.floorEntry(day)))
                .findFirst()
                .map(entry -> entry.getValue().figure(CostData.VALUE))
                .orElseGet(() -> Quantity.missing(
                        CostData.VALUE.term(),
                        List.of(unit.code(), variable),
                        Message.of("gap.costVariable")
                                .with("variable", variable)
                                .with("unit", unit.code())
                                .with("day", day)));
    }

    private static String fuelOf(Row row) {
        return Names.fold(row.find(Units.FUEL).orElse(""));
    }

    private static Optional<Formula> parse(Row row) {
        try {
            return Optional.of(Formula.parse(row.get(CostFormulas.FORMULA)));
        } catch (BadValue e) {
            // Only a case altered outside Cotejo can hold one.
            return Optional.empty();
        }
    }
}
