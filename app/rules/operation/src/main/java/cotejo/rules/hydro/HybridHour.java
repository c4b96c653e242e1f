package cotejo.rules.hydro;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.history.RunHistory;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Storages;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.WorkingDays;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.realtime.Scene;
import cotejo.rules.rro.Rro;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Field;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Lazy;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** NCC-1 A1.2.11: an hour in which a hybrid plant drew more than its own use from the grid, or injected more than it may. */
public record HybridHour(MarketHour hour, UnitCode unit, Quantity drawn, Quantity amount, Quantity excess) {
    private static final Clause CLAUSE = Rule.HYBRID_WITHDRAWAL.clause();

    public static final ResultTable<HybridHour> TABLE = ResultTable.<HybridHour>named(
                    "gha_retiros", Storages.SHEET, Generation.SHEET)
            .byHour(HybridHour::hour)
            .key(Field.text("unidad", HybridHour::unit))
            .with(Field.figure("monto_usd", Measure.USD, HybridHour::amount).summed())
            .with(Field.figure("retiro_mwh", Measure.MWH, HybridHour::drawn).summed())
            .with(Field.figure("sobre_autorizada_mw", Measure.MW, HybridHour::excess));

    private static final FindingKind FIRST = new FindingKind("gha_primer_retiro", Severity.MEDIUM, TABLE.name());
    private static final FindingKind AGAIN = new FindingKind("gha_retiro_reiterado", Severity.HIGH, TABLE.name());
    private static final FindingKind UNCHECKED =
            FindingKind.note("gha_sin_consumo_propio", Severity.NOTICE, TABLE.name());
    private static final FindingKind OVER = new FindingKind("gha_sobre_autorizada", Severity.MEDIUM, TABLE.name());
    private static final int DAYS_TO_EXPLAIN = 3;

    /** Earlier days of the case are read too, to tell a first time from a second. */
    public static Outcome<HybridHour> compute(Scene scene, RunHistory history) {
        Findings findings = new Findings();
        List<HybridHour> all = new ArrayList<>();
        for (Unit unit : scene.market().fleet().on(scene.span().last()).stream()
                .filter(each -> each.is(Technology.HYBRID))
                .toList()) {
            LocalDate firstTime = null;
            for (Row metered : history.own(unit.code())
                    .between(LocalDate.MIN, scene.span().last().plusDays(1))) {
                LocalDate day = metered.get(Common.DAY);
                for (HybridHour each : breaches(scene, unit, metered)) {
                    firstTime = firstTime == null && each.drawn.exceeds(0) ? day : firstTime;
                    if (scene.span().contains(day)) {
                        all.add(each);
                        each.report(day.equals(firstTime), scene, findings);
                    }
                }
            }
        }
        all.forEach(each -> findings.checkInForce(CLAUSE, each.hour().day()));
        return findings.beside(all);
    }

    private static List<HybridHour> breaches(Scene scene, Unit unit, Row metered) {
        LocalDate day = metered.get(Common.DAY);
        Optional<Row> storage = scene.row(Storages.SHEET, unit, day);
        Quantity ownUse = storage.map(row -> row.figure(Storages.OWN_USE))
                .orElseGet(() -> Common.absent(Storages.OWN_USE.term(), Storages.SHEET, day));
        Quantity authorised = storage.map(row -> row.figure(Storages.AUTHORISED))
                .filter(Quantity::isKnown)
                .orElseGet(() -> unit.figure(Units.MAXIMUM_POWER));
        Lazy<Quantity> cap = new Lazy<>(() -> Rro.cap(scene.market(), day));
        List<HybridHour> breaches = new ArrayList<>();
        for (MarketHour hour : MarketHour.of(day)) {
            Quantity net = metered.figure(Generation.ENERGY, hour.hour() - 1);
            Quantity drawn = (net.isBelow(0) ? net.negated().minus(ownUse).notNegative() : Figure.of(0))
                    .as(new Term("column.retiro_mwh", Measure.MWH), CLAUSE, unit.code(), hour);
            Quantity excess = net.over(1)
                    .minus(authorised)
                    .notNegative()
                    .as(new Term("column.sobre_autorizada_mw", Measure.MW), CLAUSE, unit.code(), hour);
            if (drawn.exceeds(0) || !drawn.isKnown() || excess.exceeds(0)) {
                breaches.add(new HybridHour(
                        hour,
                        unit.code(),
                        drawn,
                        (drawn.value() == 0 ? drawn : drawn.times(cap.get()))
                                .as(new Term("column.monto_usd", Measure.USD), CLAUSE, unit.code(), hour),
                        excess));
            }
        }
        return breaches;
    }

    private void report(boolean first, Scene scene, Findings findings) {
        if (!drawn.isKnown()) {
            findings.add(UNCHECKED
                    .about(unit, CLAUSE)
                    .with("cause", drawn.whyUnknown())
                    .at(drawn));
        } else if (drawn.exceeds(0)) {
            findings.add((first ? FIRST : AGAIN)
                    .about(unit, CLAUSE)
                    .on(hour.day())
                    .with("hour", hour.hour())
                    .with("due", new WorkingDays(scene.market().snapshot()).after(hour.day(), DAYS_TO_EXPLAIN))
                    .at(drawn)
                    .worth(amount));
        } else {
            findings.add(OVER.about(unit, CLAUSE)
                    .on(hour.day())
                    .with("hour", hour.hour())
                    .with("power", excess.value())
                    .at(excess));
        }
    }
}
