package cotejo.rules.verification;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.market.HourRanges;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Turns a day's mismatched hours into what is worth asking: one question for each kind of cause. */
final class PriceQuestions {
    private static final String TABLE = PriceCheck.TABLE.name();
    private static final FindingKind DIFFERS = new FindingKind("poe_distinto", Severity.MEDIUM, TABLE);
    private static final FindingKind NIGHT_ORDER = new FindingKind("poe_orden_de_otra_banda", Severity.MEDIUM, TABLE);
    private static final FindingKind SET_BY_FORCED = new FindingKind("forzada_fija_poe", Severity.MEDIUM, TABLE);
    private static final FindingKind NO_COLOURS = FindingKind.note("poe_sin_colores", Severity.MEDIUM, TABLE);
    private static final FindingKind ONE_ENGINE = FindingKind.note("poe_motor_al_minimo", Severity.NOTICE, TABLE);
    private static final FindingKind NOT_CHECKED = FindingKind.note("poe_sin_verificar", Severity.MEDIUM, TABLE);

    private final Snapshot snapshot;
    private final Findings findings;

    PriceQuestions(Snapshot snapshot, Findings findings) {
        this.snapshot = snapshot;
        this.findings = findings;
    }

    void unchecked(PriceCheck check) {
        Quantity unknown = check.computed().isKnown() ? check.published() : check.computed();
        findings.add(NOT_CHECKED
                .about(SpotPrices.SHEET, Rule.PRICE_CHECK.clause())
                .on(check.hour().day())
                .with("hour", check.hour().hour())
                .with("cause", unknown.whyUnknown())
                .at(unknown));
    }

    /** Without the colours most mismatches are ours, so only a listed forced unit at the published price is asked about. */
    void ask(LocalDate day, List<Mismatch> mismatches, boolean knowsColours) {
        mismatches.stream()
                .filter(Mismatch::isSetByForcedUnit)
                .forEach(each -> findings.add(
                        about(SET_BY_FORCED.about(each.culprit(), Rule.FORCED_SETS_NO_PRICE.clause()), each)
                                .with("price", each.published().value())));
        mismatches.stream()
                .filter(Mismatch::isOurs)
                .forEach(each -> findings.add(ONE_ENGINE
                        .about(each.marginal().code(), Rule.PRICE_CHECK.clause())
                        .on(day)
                        .with("hour", each.hour().hour())
                        .at(each.published())));
        List<Mismatch> others = mismatches.stream()
                .filter(each -> !each.isSetByForcedUnit() && !each.isOurs())
                .toList();
        if (!knowsColours) {
            findings.add(NO_COLOURS
                    .about(SpotPrices.SHEET, Rule.PRICE_CHECK.clause())
                    .on(day)
                    .with("count", others.size()));
            return;
        }
        askOnce(
                NIGHT_ORDER,
                others.stream()
                        .filter(each -> each.obstacle() == Obstacle.OTHER_BAND_ORDER)
                        .toList(),
                each -> "");
        askOnce(
                DIFFERS,
                others.stream()
                        .filter(each -> each.obstacle() != Obstacle.OTHER_BAND_ORDER)
                        .toList(),
                Mismatch::culprit);
    }

    /** Each cause gets a sentence, with all of its hours and the figures of the first. */
    private void askOnce(FindingKind kind, List<Mismatch> hours, Function<Mismatch, Object> culprit) {
        List<Message> causes = hours.stream()
                .collect(groupingBy(
                        each -> List.of(each.obstacle(), culprit.apply(each)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> Message.of(alike.size() == 1 ? "poe.inHour" : "poe.inHours")
                        .with(
                                "hours",
                                HourRanges.of(alike.stream()
                                        .map(each -> each.hour().hour())
                                        .toList()))
                        .with("hour", alike.get(0).hour().hour())
                        .with("detail", alike.get(0).detail()))
                .toList();
        String culprits = hours.stream()
                .map(each -> each.obstacle() + " " + culprit.apply(each))
                .distinct()
                .sorted()
                .collect(joining());
        hours.stream()
                .map(each -> about(kind.about(SpotPrices.SHEET, Rule.PRICE_CHECK.clause()), each))
                .reduce(Finding::repeatedBy)
                .ifPresent(day ->
                        findings.add(day.with("cause", Message.sentences(causes).with("culprit", culprits))));
    }

    private Finding about(Finding draft, Mismatch each) {
        return draft.on(each.hour().day())
                .with("hour", each.hour().hour())
                .at(each.published())
                .worthIfKnown(PriceStakes.of(
                        snapshot, each.hour(), each.published(), each.marginal().cost()));
    }
}
