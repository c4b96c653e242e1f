package cotejo.rules.regulating;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.energy.Prices;
import cotejo.rules.energy.Production;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Consumption;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.RegulatingReserve;
import cotejo.rules.inputs.Unit;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Span;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** NCC-8 8.2.1: one hour's balances, and what is left over for consumers when the reserve falls short. */
public record RegulatingHour(MarketHour hour, List<RegulatingBalance> balances, Quantity toConsumers) {
    private static final String TABLE = RegulatingBalance.TABLE.name();
    private static final FindingKind NO_ROW = FindingKind.note("rrr_sin_fila", Severity.MEDIUM, TABLE);
    private static final FindingKind NOT_COMPUTABLE = FindingKind.note("rrr_no_calculable", Severity.HIGH, TABLE);

    public static Outcome<RegulatingHour> compute(Market market, Consumption consumption, Production production) {
        Findings findings = new Findings();
        Prices prices = new Prices(market);
        List<RegulatingHour> hours = new ArrayList<>();
        Map<LocalDate, List<Unit>> generators = new HashMap<>();
        Days.byHour(Days.within(market.snapshot(), RegulatingReserve.SHEET, new Span.OneMonth(consumption.month())))
                .forEach((hour, rows) -> {
                    RegulatingHour settled = new RegulatingTrade(
                                    market, prices, production, hour, consumption.covers(hour.day()))
                            .settle(rows);
                    hours.add(settled);
                    settled.balances().stream()
                            .map(RegulatingBalance::amount)
                            .filter(amount -> !amount.isKnown())
                            .findFirst()
                            .ifPresent(amount -> findings.add(NOT_COMPUTABLE
                                    .about(RegulatingReserve.SHEET, Rule.REGULATING_BALANCE.clause())
                                    .on(hour.day())
                                    .with("hour", hour.hour())
                                    .with("cause", amount.whyUnknown())
                                    .at(amount)));
                    Set<UnitCode> listed = new HashSet<>();
                    settled.balances()
                            .forEach(each -> Collections.addAll(
                                    listed, each.unit().code(), each.unit().plant()));
                    List<UnitCode> absent =
                            generators.computeIfAbsent(hour.day(), day -> production.generators(day, Set.of())).stream()
                                    .filter(unit -> !listed.contains(unit.code())
                                            && !unit.is(Technology.IMPORT)
                                            && production.energy(unit, hour).exceeds(0))
                                    .map(Unit::code)
                                    .toList();
                    if (!absent.isEmpty()) {
                        findings.add(NO_ROW.about(RegulatingReserve.SHEET, Rule.REGULATING_BALANCE.clause())
                                .on(hour.day())
                                .with("hour", hour.hour())
                                .with("units", absent)
                                .at(rows.get(0).fact(Common.HOUR)));
                    }
                });
        return findings.beside(hours);
    }
}
