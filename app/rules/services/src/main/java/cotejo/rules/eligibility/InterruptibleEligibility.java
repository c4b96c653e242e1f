package cotejo.rules.eligibility;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DatedRows;
import cotejo.rules.inputs.InterruptibleCalls;
import cotejo.rules.inputs.InterruptibleEnablings;
import cotejo.rules.inputs.InterruptibleOffers;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.ParticipantType;
import cotejo.rules.inputs.Participants;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.table.Compliance;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Findings;
import cotejo.rules.table.Outcome;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** NCC-8 annex 8.2 and 8.2.5.3, and NCC-1 1.2.3.3: whether a large user may offer interruptible demand in a seasonal year. */
public final class InterruptibleEligibility {
    private static final int MOST_DEFAULTS = 2;
    private static final int DAYS_TO_REPORT = 2;
    private static final Term DEFAULTS = Term.of("term.defaults");
    private static final String TABLE = Check.INTERRUPTIBLE.name();
    private static final FindingKind UNFIT = new FindingKind("interrumpible_no_habilitable", Severity.HIGH, TABLE);
    private static final FindingKind BARRED = new FindingKind("interrumpible_vetado", Severity.MEDIUM, TABLE);
    private static final FindingKind LATE_REPORT =
            new FindingKind("interrumpible_informe_tardio", Severity.NOTICE, TABLE);
    private static final FindingKind BAD_NOTICE = new FindingKind("interrumpible_aviso", Severity.MEDIUM, TABLE);
    private static final FindingKind PRICE_MOVED =
            new FindingKind("interrumpible_precio_cambia", Severity.MEDIUM, TABLE);

    private final Market market;
    private final Span span;
    private final Span.SeasonalYear year;
    private final Findings findings = new Findings();

    private InterruptibleEligibility(Market market, Span span) {
        this.market = market;
        this.span = span;
        this.year = span.seasonalYear();
    }

    public static Outcome<Check> compute(Market market, Span span) {
        InterruptibleEligibility rule = new InterruptibleEligibility(market, span);
        DatedRows files = market.dated(InterruptibleEnablings.SHEET);
        DatedRows dated = market.dated(InterruptibleOffers.SHEET);
        Map<ParticipantCode, List<Row>> offers = rule.year.days().stream()
                .flatMap(day -> dated.all(day).stream())
                .distinct()
                .collect(groupingBy(row -> row.get(Participants.PARTICIPANT)));
        SortedSet<ParticipantCode> users = new TreeSet<>(offers.keySet());
        files.all(span.last()).forEach(row -> users.add(row.get(Participants.PARTICIPANT)));
        List<Check> checks = new ArrayList<>();
        for (ParticipantCode user : users) {
            Checklist list = new Checklist(user, Rule.INTERRUPTIBLE_ELIGIBILITY);
            files.on(span.last(), user).ifPresent(file -> rule.checkFile(user, file, list));
            rule.checkDefaults(user, list);
            checks.addAll(list.checks());
            if (offers.containsKey(user)) {
                rule.checkOffers(user, offers.get(user));
                list.checks().stream()
                        .filter(check -> check.result() == Compliance.NOT_MET)
                        .forEach(check -> rule.findings.add(
                                UNFIT.about(user, check.verdict().basis())
                                        .with("requirement", check.requirement())
                                        .with("cause", check.verdict().reason())
                                        .at(check.verdict())));
            }
        }
        return rule.findings.beside(checks);
    }

    private void checkFile(ParticipantCode user, Row file, Checklist list) {
        Participants.listed(market.snapshot(), user)
                .ifPresent(row -> list.add(
                        Requirement.LARGE_USER,
                        row.find(Participants.TYPE)
                                .map(type -> Checklist.of(type == ParticipantType.LARGE_USER))
                                .orElse(Compliance.UNKNOWN),
                        Message.joining(List.of(row.fact(Participants.TYPE).value())),
                        row.fact(Participants.TYPE)));
        list.holds(Requirement.HIGH_VOLTAGE, file, InterruptibleEnablings.HIGH_VOLTAGE);
        list.atLeast(Requirement.RECORDS, file.figure(InterruptibleEnablings.MONTHS), Figure.of(12));
        list.atLeast(Requirement.BACKUP_POWER, file.figure(InterruptibleEnablings.BACKUP), Figure.of(4));

        Optional<LocalDate> passed = file.find(InterruptibleEnablings.TEST_PASSED);
        Fact test = file.fact(InterruptibleEnablings.TEST_PASSED);
        LocalDate due = year.first().minusMonths(3);
        list.add(
                Requirement.TEST_IN_TIME,
                passed.map(day -> Checklist.of(!day.isAfter(due))).orElse(Compliance.UNKNOWN),
                Message.of("why.testDue").with("passed", test.value()).with("due", due),
                test);

        // A change or a default takes effect on the next year's offer.
        Stream.concat(
                        file.find(InterruptibleEnablings.CHANGED).stream(),
                        defaults(user, day -> true).stream()
                                .map(call -> call.get(Common.START).toLocalDate()))
                .filter(day -> day.isBefore(year.first()))
                .max(Comparator.naturalOrder())
                .ifPresent(last -> list.add(
                        Requirement.ENABLED_AGAIN,
                        passed.map(day -> Checklist.of(day.isAfter(last))).orElse(Compliance.UNKNOWN),
                        Message.of("why.enabledAgain")
                                .with("passed", test.value())
                                .with("last", last),
                        test));

        file.find(InterruptibleEnablings.REVIEW_ASKED)
                .map(asked -> asked.plusDays(DAYS_TO_REPORT))
                .filter(file.find(InterruptibleEnablings.REVIEW_REPORTED).orElse(span.last())::isAfter)
                .ifPresent(late -> findings.add(LATE_REPORT
                        .about(user, Rule.INTERRUPTIBLE_ELIGIBILITY.clause())
                        .with("due", late)
                        .at(file.fact(InterruptibleEnablings.REVIEW_ASKED))));
    }

    private void checkDefaults(ParticipantCode user, Checklist list) {
        list.under(Rule.INTERRUPTIBLE_BAR);
        Span before = year.shifted(-1);
        List<Row> earlier = defaults(user, before::contains);
        list.atMost(
                Requirement.FEW_DEFAULTS,
                Figure.of(earlier.size())
                        .named(DEFAULTS, user, before)
                        .because(
                                Message.of("why.defaultsLoaded"),
                                earlier.stream()
                                        .map(call -> call.fact(InterruptibleCalls.COMPLIED))
                                        .toList()),
                Figure.of(MOST_DEFAULTS));
        List<Row> soFar = defaults(user, day -> year.contains(day) && !day.isAfter(span.last()));
        if (soFar.size() > MOST_DEFAULTS) {
            findings.add(BARRED.about(user, Rule.INTERRUPTIBLE_BAR.clause())
                    .with("count", soFar.size())
                    .with("year", year.shifted(1))
                    .at(soFar.get(MOST_DEFAULTS).fact(InterruptibleCalls.COMPLIED)));
        }
    }

    /** Blocks ordered off at one moment are one call, and so one default. */
    private List<Row> defaults(ParticipantCode user, Predicate<LocalDate> when) {
        return List.copyOf(market.snapshot().rows(InterruptibleCalls.SHEET).stream()
                .filter(call -> call.get(Participants.PARTICIPANT).equals(user)
                        && !call.get(InterruptibleCalls.COMPLIED)
                        && when.test(call.get(Common.START).toLocalDate()))
                .collect(toMap(call -> call.get(Common.START), call -> call, (first, later) -> first, TreeMap::new))
                .values());
    }

    private void checkOffers(ParticipantCode user, List<Row> offers) {
        Clause clause = Rule.INTERRUPTIBLE_OFFER.clause();
        Map<String, Quantity> first = new HashMap<>();
        for (Row offer : offers) {
            String block = offer.get(InterruptibleOffers.BLOCK);
            Quantity notice = offer.figure(InterruptibleOffers.NOTICE);
            if (notice.isBelow(30) || notice.exceeds(60)) {
                findings.add(BAD_NOTICE
                        .about(user, clause)
                        .with("block", block)
                        .with("minutes", notice.value())
                        .at(notice));
            }
            Quantity price = offer.figure(InterruptibleOffers.PRICE);
            Quantity earlier = first.putIfAbsent(block, price);
            if (earlier != null && (price.exceeds(earlier) || earlier.exceeds(price))) {
                findings.add(PRICE_MOVED
                        .about(user, clause)
                        .with("block", block)
                        .with("before", earlier.value())
                        .with("after", price.value())
                        .at(price));
            }
        }
    }
}
