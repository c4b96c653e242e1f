package cotejo.rules.trend;

import static java.util.stream.Collectors.groupingBy;

import cotejo.rules.explain.Coverage;
import cotejo.rules.explain.Measure;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.forced.ForcedTotal;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.ProgrammeForced;
import cotejo.rules.market.ForcedCause;
import cotejo.rules.market.MarketHour;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Total;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A month's overcost for one cause and payer.
 *
 * @param chargedTo whom the programme says it is charged to, in its own words; empty where it does not say
 */
public record MonthlyOvercost(YearMonth month, ForcedCause cause, Payer payer, String chargedTo, Total overcost) {
    public static final ResultTable<MonthlyOvercost> TABLE = ResultTable.<MonthlyOvercost>named(
                    "mercado_sobrecostos", ForcedHour.TABLE.needs().toArray(Sheet[]::new))
            .key(Field.label("mes", ValueType.Kind.MONTH, MonthlyOvercost::month))
            .key(Field.choice("causa", ForcedCause.class, MonthlyOvercost::cause))
            .key(Field.choice("pagador", Payer.class, MonthlyOvercost::payer))
            .key(Field.text("cargado_a", each -> each.chargedTo().isEmpty() ? null : each.chargedTo()))
            .with(Field.figure(
                            "sobrecosto_usd",
                            Measure.USD,
                            (MonthlyOvercost each) -> each.overcost().figure())
                    .summed())
            .with(Field.support(each -> each.overcost().figure()))
            .with(Field.coverage(each -> each.overcost().figure()))
            .with(Field.choice("estado", each -> each.overcost().completeness()));

    private record Key(ForcedCause cause, Payer payer, String chargedTo) {}

    static List<MonthlyOvercost> of(Snapshot snapshot, YearMonth month, List<ForcedHour> hours, Coverage days) {
        Map<List<?>, String> said = new HashMap<>();
        snapshot.rows(ProgrammeForced.SHEET, Scope.starting(month.atDay(1), month.atEndOfMonth()))
                .forEach(row -> MarketHour.touching(
                                row.get(Common.START), row.find(Common.END).orElse(row.get(Common.START)))
                        .forEach(hour -> said.put(
                                List.of(hour, row.find(ProgrammeForced.UNIT)),
                                row.find(ProgrammeForced.CHARGED_TO).orElse(""))));
        return hours.stream()
                .collect(groupingBy(
                        each -> new Key(
                                each.cause(),
                                Payer.of(each),
                                each.declared() != null && each.declared().isProgrammed()
                                        ? said.getOrDefault(
                                                List.of(
                                                        each.hour(),
                                                        Optional.of(each.unit().code())),
                                                "")
                                        : ""),
                        () -> new TreeMap<>(Comparator.comparing(Key::cause)
                                .thenComparing(Key::payer)
                                .thenComparing(Key::chargedTo)),
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> new MonthlyOvercost(
                        month,
                        group.getKey().cause(),
                        group.getKey().payer(),
                        group.getKey().chargedTo(),
                        Total.of(
                                        group.getValue(),
                                        ForcedHour::overcost,
                                        ForcedTotal.OVERCOST,
                                        month,
                                        group.getKey().cause())
                                .covering(days)))
                .toList();
    }
}
