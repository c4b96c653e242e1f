package cotejo.rules.filing;

import cotejo.rules.explain.NormText;
import cotejo.rules.fastreserve.RraText;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.RraStates;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.rro.Rro;
import cotejo.rules.scenario.Correction;
import cotejo.rules.scenario.Overrides;
import cotejo.rules.scenario.Scenario;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The known ways in which a filing departs from the norm, each as a change to the inputs. */
final class Alternatives {
    private static final Set<String> RRO = Set.of("rro", "forzada");
    private static final Set<String> ENERGY = Set.of("forzada", "rrr");
    private static final Set<String> RRA = Set.of("rra");

    /** Each is a whole recomputation, so only so many single units and events are tried. */
    private static final int MOST_SINGLE = 30;

    private final Review review;
    private final Span months;
    private final boolean ownLines;
    private final Set<String> rroTopics;
    private final List<Alternative> all = new ArrayList<>();

    private Alternatives(Review review, boolean ownLines) {
        this.ownLines = ownLines;
        this.rroTopics = ownLines ? Set.of("rro") : RRO;
        this.review = review;
        this.months =
                review.span() instanceof Span.OneDay day ? new Span.OneMonth(YearMonth.from(day.day())) : review.span();
    }

    /** The broadest first. {@code suspects} are, by topic, the participants whose own figures differ. With {@code ownLines}, only a few lines of a statement are filed, and what arithmetic can show of them is not recomputed. */
    static List<Alternative> of(Review review, Map<String, Set<ParticipantCode>> suspects, boolean ownLines) {
        Alternatives list = new Alternatives(review, ownLines);
        list.rro();
        list.programmed();
        list.readings();
        list.fastReserve();
        list.single(suspects);
        list.shifts();
        return list.all;
    }

    private void readings() {
        for (Parameter<?> parameter : Parameter.ALL) {
            String topic = parameter == Parameter.FIRM_ENERGY_SERIES
                    ? "oferta"
                    : parameter.name().split("_", -1)[0];
            for (String option : parameter.declaration().type().options()) {
                if (months.days().stream()
                        .anyMatch(day -> !ValueType.plain(review.market()
                                        .settings()
                                        .on(parameter, day)
                                        .value())
                                .equals(option))) {
                    add(
                            Suspect.OTHER_READING,
                            Message.of("cause.reading")
                                    .with("reading", Scenario.setting(parameter, option))
                                    .with("setting", parameter.name() + "=" + option),
                            topic.equals("rro") ? rroTopics : Set.of(topic),
                            snapshot -> Overrides.parameter(snapshot, parameter, option));
                }
            }
        }
    }

    private void rro() {
        if (!ownLines) {
            add(
                    Suspect.MARGIN_NOT_HALVED,
                    Message.of("cause.notHalved"),
                    RRO,
                    snapshot -> unhalved(snapshot, row -> true));
        }
        if (months.months().stream()
                .anyMatch(month -> Rro.cap(review.market(), month.atDay(1)).isKnown())) {
            add(
                    Suspect.CAP_NOT_APPLIED,
                    Message.of("cause.noCap"),
                    rroTopics,
                    snapshot -> Correction.CAP.undo(snapshot, months));
        }
        withoutFailures(RroFailures.SHEET, rroTopics);
    }

    private void withoutFailures(Sheet sheet, Set<String> topics) {
        if (review.snapshot().has(sheet)) {
            add(
                    Suspect.FAILURE_IGNORED,
                    Message.of("cause.noFailures").with("sheet", sheet.name()),
                    topics,
                    snapshot -> snapshot.with(Change.removing(snapshot.rows(sheet))));
        }
    }

    /** The operator may have settled on its own programme. */
    private void programmed() {
        programmed(Suspect.OTHER_OFFER, "cause.publishedOffers", rroTopics, Correction.OWN_OFFERS);
        programmed(Suspect.PROGRAMMED_ENERGY, "cause.programmedEnergy", ENERGY, Correction.METER);
        programmed(Suspect.FORECAST_PRICE, "cause.forecastPrice", ENERGY, Correction.REAL_PRICE);
        programmed(Suspect.PROGRAMMED_ENERGY, "cause.wholeProgramme", ENERGY, Correction.METER, Correction.REAL_PRICE);
    }

    private void programmed(Suspect suspect, String account, Set<String> topics, Correction... corrections) {
        if (Stream.of(corrections)
                .noneMatch(each -> each.undo(review.snapshot(), months).equals(review.snapshot()))) {
            add(suspect, Message.of(account), topics, snapshot -> {
                Snapshot undone = snapshot;
                for (Correction each : corrections) {
                    undone = each.undo(undone, months);
                }
                return undone;
            });
        }
    }

    private void fastReserve() {
        for (RraText text : RraText.values()) {
            List<Parameter<LocalDate>> moved = Stream.of(
                            Parameter.RRA_2021_TEXT_FROM, Parameter.RRA_ENERGY_SHARING_FROM)
                    .filter(from -> months.days().stream()
                            .anyMatch(day -> RraText.on(day, review.market().settings(), from) != text))
                    .toList();
            NormText version = text.clause("").text();
            if (moved.size() > 1) {
                add(
                        Suspect.OTHER_TEXT,
                        Message.of("cause.text").with("text", version),
                        RRA,
                        snapshot -> Overrides.text(snapshot, text));
            }
            moved.forEach(from -> add(
                    Suspect.OTHER_TEXT,
                    Message.of(from == Parameter.RRA_2021_TEXT_FROM ? "cause.textForOffers" : "cause.textForSharing")
                            .with("text", version),
                    RRA,
                    snapshot -> Overrides.parameter(snapshot, from, Overrides.dateFor(text))));
        }
        withoutFailures(RraStates.SHEET, RRA);
    }

    private void single(Map<String, Set<ParticipantCode>> suspects) {
        Snapshot base = review.snapshot();
        BiPredicate<String, Row> suspect = (topic, row) -> suspects.getOrDefault(topic, Set.of())
                .contains(review.market().fleet().ownerOf(row.get(Units.UNIT), months.last()));
        Days.within(base, RroAssignments.SHEET, months).stream()
                .filter(row -> !ownLines && suspect.test("rro", row))
                .map(row -> row.get(Units.UNIT))
                .distinct()
                .limit(MOST_SINGLE)
                .forEach(unit -> add(
                        Suspect.MARGIN_NOT_HALVED,
                        Message.of("cause.unitNotHalved").with("unit", unit),
                        RRO,
                        snapshot ->
                                unhalved(snapshot, row -> row.get(Units.UNIT).equals(unit))));
        Stream.concat(
                        base.rows(RroFailures.SHEET).stream()
                                .filter(row ->
                                        months.contains(row.get(Common.START).toLocalDate())
                                                && suspect.test("rro", row))
                                .limit(MOST_SINGLE),
                        Days.within(base, RraStates.SHEET, months).stream()
                                .filter(row -> suspect.test("rra", row))
                                .limit(MOST_SINGLE))
                .forEach(row -> add(
                        Suspect.FAILURE_IGNORED,
                        Message.of("cause.oneFailure")
                                .with("sheet", row.sheet().name())
                                .with("row", row),
                        row.sheet() == RraStates.SHEET ? RRA : rroTopics,
                        snapshot -> snapshot.with(Change.removing(List.of(row)))));
    }

    private void shifts() {
        Map<Sheet, Set<String>> hourly = new LinkedHashMap<>();
        hourly.put(SpotPrices.SHEET, ENERGY);
        hourly.put(Generation.SHEET, ENERGY);
        hourly.put(Demand.SHEET, Set.of("rro", "rra", "rrr", "forzada", "interrumpible"));
        hourly.keySet().removeIf(sheet -> !review.snapshot().has(sheet));
        hourly.forEach((sheet, topics) -> Stream.of(1, -1)
                .forEach(hours -> add(
                        Suspect.HOUR_SHIFT,
                        Message.of(hours > 0 ? "cause.hourLate" : "cause.hourEarly")
                                .with("sheet", sheet.name()),
                        topics,
                        snapshot -> Overrides.shifted(snapshot, sheet, months, hours))));
    }

    private Snapshot unhalved(Snapshot snapshot, Predicate<Row> which) {
        return Overrides.scaled(
                snapshot,
                Days.within(snapshot, RroAssignments.SHEET, months).stream()
                        .filter(which)
                        .toList(),
                2,
                RroAssignments.UP,
                RroAssignments.DOWN);
    }

    private void add(Suspect suspect, Message account, Set<String> topics, UnaryOperator<Snapshot> change) {
        all.add(new Alternative(new Hypothesis(suspect, account), topics, change));
    }
}
