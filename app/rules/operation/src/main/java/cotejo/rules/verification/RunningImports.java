package cotejo.rules.verification;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ProgrammeExchanges;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Which imports a day's programme schedules in each hour, and what keeps each from setting the price. */
final class RunningImports {
    private static final String OPPORTUNITY = Names.fold("ofertas de oportunidad y contratos no firmes");

    /** A firm import has a plant's code, where an offer has a trader's and a number. */
    private static final Pattern FIRM = Pattern.compile("[A-Z]{3}-I\\d*");

    private final ListedCosts costs;
    private final List<Row> imports;
    private final Map<String, Row> opportunity;

    RunningImports(Market market, ListedCosts costs, LocalDate day) {
        List<Row> all = Days.on(market.snapshot(), ProgrammeExchanges.SHEET, day);
        this.costs = costs;
        this.imports = ProgrammeExchanges.scheduled(market.snapshot(), day).stream()
                .filter(row -> market.fleet()
                                .on(new UnitCode(row.get(ProgrammeExchanges.OFFER)), day)
                                .isListed()
                        && !isExport(row, all))
                .toList();
        Set<String> scheduled =
                imports.stream().map(row -> row.get(ProgrammeExchanges.OFFER)).collect(Collectors.toSet());
        this.opportunity = all.stream()
                .filter(row -> row.find(ProgrammeExchanges.OFFER)
                                .filter(offer -> scheduled.contains(offer)
                                        && !FIRM.matcher(offer).matches())
                                .isPresent()
                        && Names.fold(row.get(ProgrammeExchanges.BLOCK)).startsWith(OPPORTUNITY))
                .collect(toMap(row -> row.get(ProgrammeExchanges.OFFER), row -> row, (one, other) -> one));
    }

    /** {@code forExport} is the cost of the cheapest plant that runs for export, if one does. */
    List<RunningUnit> in(MarketHour hour, Optional<Quantity> forExport) {
        return imports.stream()
                .filter(row -> row.get(ProgrammeExchanges.POWER).value(hour.hour() - 1) > 0)
                .map(row -> {
                    UnitCode code = new UnitCode(row.get(ProgrammeExchanges.OFFER));
                    Quantity cost = costs.of(code, costs.bandOf(hour));
                    Quantity power = row.figure(ProgrammeExchanges.POWER, hour.hour() - 1);
                    Row offered = opportunity.get(code.text());
                    if (offered != null) {
                        return new RunningUnit(
                                code,
                                cost,
                                power.value(),
                                Obstacle.OPPORTUNITY_IMPORT,
                                Message.of("poe.opportunity"),
                                () -> List.of(offered.fact(ProgrammeExchanges.OFFER), power));
                    }
                    return forExport
                            .filter(cost::exceeds)
                            .map(cheaper -> new RunningUnit(
                                    code,
                                    cost,
                                    power.value(),
                                    Obstacle.FOR_EXPORT,
                                    Message.of("poe.forExport"),
                                    () -> List.of(cheaper, power)))
                            .orElseGet(() -> new RunningUnit(
                                    code,
                                    cost,
                                    power.value(),
                                    null,
                                    Message.of("poe.firmImport"),
                                    () -> List.of(power)));
                })
                .toList();
    }

    /** Exports stand to the right of the column that totals them, which is headed "r". */
    private static boolean isExport(Row trade, List<Row> all) {
        return all.stream()
                .anyMatch(total -> total.get(ProgrammeExchanges.BLOCK).equals(trade.get(ProgrammeExchanges.BLOCK))
                        && total.find(ProgrammeExchanges.DIRECTION).equals(Optional.of("r"))
                        && total.get(ProgrammeExchanges.NUMBER) <= trade.get(ProgrammeExchanges.NUMBER));
    }
}
