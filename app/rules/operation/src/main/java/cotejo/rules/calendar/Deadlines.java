package cotejo.rules.calendar;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Decision;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.DeclaredDemand;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.RraOffers;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Submissions;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.WorkingDays;
import cotejo.rules.market.BusinessDays;
import cotejo.rules.market.Deadline;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calendar of a period: its seasonal year's deadlines, those of its own weeks and days, and each that the case says was met. */
public final class Deadlines {
    private static final FindingKind LATE =
            new FindingKind("presentacion_tardia", Severity.MEDIUM, DueItem.TABLE.name());
    private static final Term STATE = Term.of("column.estado");
    private static final LocalTime PRICE_UPDATES_OPEN = LocalTime.of(11, 1);

    private final Market market;
    private final Span span;
    private final WorkingDays days;

    private Deadlines(Market market, Span span) {
        this.market = market;
        this.span = span;
        this.days = new WorkingDays(market.snapshot());
    }

    /** The soonest first. */
    public static List<DueItem> of(Market market, Span span) {
        Deadlines rule = new Deadlines(market, span);
        List<DueItem> met = Stream.concat(rule.listed(), rule.declared())
                .collect(toMap(
                        item -> Arrays.asList(item.deadline(), item.reference(), item.participant()),
                        item -> item,
                        BinaryOperator.maxBy(Comparator.comparing(
                                DueItem::submitted, Comparator.nullsFirst(Comparator.naturalOrder())))))
                .values()
                .stream()
                .toList();
        Set<List<?>> taken = met.stream()
                .filter(item -> item.participant() == null)
                .map(item -> List.of(item.deadline(), item.reference()))
                .collect(toSet());
        return Stream.concat(
                        rule.standing().filter(item -> !taken.contains(List.of(item.deadline(), item.reference()))),
                        met.stream())
                .sorted(Comparator.comparing(DueItem::due)
                        .thenComparing(DueItem::deadline)
                        .thenComparing(DueItem::reference)
                        .thenComparing(item -> String.valueOf(item.participant())))
                .toList();
    }

    /** Only of {@code Presentaciones}: a late offer or declaration already has its own rule's finding. */
    public static List<Finding> findings(Market market, Span span) {
        return new Deadlines(market, span)
                .listed()
                .filter(item -> item.punctuality() == Punctuality.LATE)
                .map(item -> {
                    Finding finding = LATE.about(
                                    item.deadline().code()
                                            + (item.participant() == null ? "" : "/" + item.participant()),
                                    item.clause())
                            .shownAs(item.participant() == null ? item.deadline() : item.participant())
                            .with("deadline", item.deadline())
                            .with("submitted", requireNonNull(item.submitted()))
                            .with("due", item.due())
                            .at(item.verdict());
                    return item.recurrence() == Recurrence.YEAR
                            ? finding
                            : finding.on(item.reference().toLocalDate());
                })
                .toList();
    }

    private Stream<DueItem> standing() {
        return Stream.of(Deadline.values())
                .filter(deadline -> Timetable.recurrenceOf(deadline) != Recurrence.EVENT)
                .flatMap(deadline -> span.days().stream()
                        .map(day -> referenceOf(deadline, day.atStartOfDay()))
                        .distinct()
                        .map(reference -> item(deadline, reference, null, null)));
    }

    private Stream<DueItem> listed() {
        return market.snapshot().rows(Submissions.SHEET).stream()
                .flatMap(row -> met(
                        row.get(Submissions.DEADLINE),
                        row.get(Submissions.REFERENCE),
                        row.find(Submissions.PARTICIPANT).orElse(null),
                        row));
    }

    private Stream<DueItem> declared() {
        // A programme gives no time of submission, but a user may type one on its row. An offer is due the week before
        // it holds.
        Scope near = Scope.starting(span.first().minusWeeks(2), span.last().plusWeeks(2));
        BiFunction<Sheet, Deadline, Stream<DueItem>> offers = (sheet, deadline) -> Stream.concat(
                        market.snapshot().rows(sheet, Scope.UNPROGRAMMED).stream(),
                        market.snapshot().rows(sheet, near).stream().filter(Row::isProgrammed))
                .filter(row -> row.find(Common.SUBMITTED).isPresent()
                        && row.find(Common.FROM).isPresent())
                .flatMap(row -> met(
                        deadline,
                        row.get(Common.FROM).atStartOfDay(),
                        market.fleet().ownerOf(row.get(Units.UNIT), row.get(Common.FROM)),
                        row));
        return Stream.of(
                        offers.apply(RroOffers.SHEET, Deadline.RRO_OFFER),
                        offers.apply(RraOffers.SHEET, Deadline.RRA_OFFER),
                        market.snapshot().rows(DeclaredDemand.SHEET).stream()
                                .filter(row -> row.find(Common.SUBMITTED).isPresent()
                                        && row.find(DeclaredDemand.ENTRY).isEmpty())
                                .flatMap(row -> met(
                                        Deadline.DEMAND_DECLARATION,
                                        new Span.SeasonalYear(row.get(Common.YEAR))
                                                .first()
                                                .atStartOfDay(),
                                        row.get(Participants.PARTICIPANT),
                                        row)))
                .flatMap(items -> items);
    }

    private Stream<DueItem> met(
            Deadline deadline, LocalDateTime given, @Nullable ParticipantCode participant, Row row) {
        LocalDateTime reference = referenceOf(deadline, given);
        boolean inPeriod = span.contains(given.toLocalDate())
                || reference.equals(referenceOf(deadline, span.first().atStartOfDay()))
                || span.contains(reference.toLocalDate());
        return inPeriod ? Stream.of(item(deadline, reference, participant, row)) : Stream.empty();
    }

    private DueItem item(
            Deadline deadline, LocalDateTime reference, @Nullable ParticipantCode participant, @Nullable Row row) {
        LocalDateTime due = Timetable.due(deadline, reference, days);
        Clause clause = Timetable.clauseOf(deadline);
        List<?> about = List.of(deadline, reference.toLocalDate());
        LocalDate counted = Timetable.recurrenceOf(deadline) == Recurrence.EVENT && reference.isBefore(due)
                ? reference.toLocalDate()
                : due.toLocalDate();
        Decision time = new Decision(
                Term.of("column.vence"),
                about,
                due,
                clause,
                Message.of(Timetable.BEFORE.contains(deadline) ? "why.dueBefore" : "why.dueBy")
                        .with("reference", reference),
                counted.datesUntil(due.toLocalDate().plusDays(1))
                        .flatMap(day -> days.holiday(day).stream())
                        .toList());
        LocalDateTime submitted =
                row == null ? null : row.find(Common.SUBMITTED).orElse(null);
        if (row == null || submitted == null) {
            return new DueItem(
                    deadline,
                    reference,
                    participant,
                    time,
                    null,
                    Quantity.missing(STATE, about, Message.of("gap.submission")));
        }
        LocalDateTime minute = submitted.truncatedTo(ChronoUnit.MINUTES);
        boolean late = minute.isAfter(due)
                || (minute.equals(due) && Timetable.BEFORE.contains(deadline))
                || (deadline == Deadline.PRICE_UPDATE && minute.isBefore(due.with(PRICE_UPDATES_OPEN)));
        return new DueItem(
                deadline,
                reference,
                participant,
                time,
                submitted,
                new Decision(
                        STATE,
                        about,
                        late ? Punctuality.LATE : Punctuality.IN_TIME,
                        clause,
                        Message.of("why.submittedAgainstDue"),
                        List.of(row.fact(Common.SUBMITTED), time)));
    }

    private static LocalDateTime referenceOf(Deadline deadline, LocalDateTime given) {
        LocalDate day = given.toLocalDate();
        return switch (Timetable.recurrenceOf(deadline)) {
            case YEAR -> Span.SeasonalYear.containing(day).first().atStartOfDay();
            case WEEK -> BusinessDays.weekOf(day).atStartOfDay();
            case DAY -> day.atStartOfDay();
            case EVENT -> given;
        };
    }
}
