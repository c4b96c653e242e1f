package cotejo.rules.remuneration;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Clause;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Claims;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.rules.text.Worded;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.stream.Collectors;

/**
 * What a participant puts to the operator about one month's statement.
 *
 * @param lines those that have both figures and can be compared
 * @param details the amounts behind each line that differs
 * @param plantNames of those that have one
 */
public record Claim(
        ParticipantCode participant,
        YearMonth month,
        SortedSet<UnitCode> plants,
        String text,
        List<CheckedLine> lines,
        List<ClaimDetail> details,
        Map<UnitCode, String> plantNames,
        Grounds grounds)
        implements Worded {

    public Claim(
            ParticipantCode participant,
            YearMonth month,
            SortedSet<UnitCode> plants,
            String text,
            List<CheckedLine> lines,
            List<ClaimDetail> details) {
        this(participant, month, plants, text, lines, details, Map.of(), Grounds.NONE);
    }

    public static Claim of(Remuneration view, String text) throws Refusal {
        Review review = view.review();
        if (review.span().months().size() > 1) {
            throw new Refusal(Message.of("bad.claimOfOneMonth"));
        }
        YearMonth month = YearMonth.from(review.span().first());
        List<CheckedLine> lines = view.checked().stream()
                .filter(line -> line.state() == LineState.AGREES || line.state() == LineState.DIFFERS)
                .toList();
        List<ClaimDetail> details = lines.stream()
                .filter(line -> line.state() == LineState.DIFFERS)
                .map(line -> ClaimDetail.of(review, line))
                .toList();
        if (details.isEmpty()) {
            throw new Refusal(Message.of("bad.nothingToClaim")
                    .with("participant", view.participant())
                    .with("month", month));
        }
        Map<UnitCode, String> names = new HashMap<>();
        OwnedPlant.all(review)
                .forEach(plant -> Optional.ofNullable(plant.name()).ifPresent(name -> names.put(plant.code(), name)));
        return new Claim(
                view.participant(),
                month,
                Company.in(review, view.participant()).plants(),
                Names.trim(text),
                lines,
                details,
                Map.copyOf(names),
                Grounds.of(view));
    }

    /** What the case keeps of the participant's own words; empty if nothing. */
    public static String storedText(Remuneration view) {
        return view.review()
                .snapshot()
                .find(
                        Claims.SHEET,
                        new RowKey(List.of(YearMonth.from(view.review().span().first()), view.participant()), null))
                .flatMap(row -> row.find(Claims.TEXT))
                .orElse("");
    }

    public static Change storing(Remuneration view, String text, LocalDateTime now) {
        Origin origin = new Origin.Edited(now.truncatedTo(ChronoUnit.SECONDS));
        return Change.putting(List.of(Row.of(Claims.SHEET)
                .set(MonthlyPrices.MONTH, YearMonth.from(view.review().span().first()), origin)
                .set(Claims.PARTICIPANT, view.participant(), origin)
                .set(Claims.TEXT, Names.trim(text).isEmpty() ? null : Names.trim(text), origin)
                .build()));
    }

    /** Who claims, for when, and for which plants. */
    public List<Message> heading() {
        List<Message> heading = new ArrayList<>(List.of(
                Message.of("claim.addressee"),
                Message.of("claim.participant").with("participant", participant),
                Message.of("claim.period").with("from", month.atDay(1)).with("until", month.atEndOfMonth())));
        if (!plants.isEmpty()) {
            heading.add(Message.of("claim.plants")
                    .with("plants", plants.stream().map(this::named).collect(Collectors.joining(", "))));
        }
        return heading;
    }

    private String named(UnitCode plant) {
        String name = plantNames.getOrDefault(plant, plant.text());
        return name.equals(plant.text()) ? name : name + " (" + plant.text() + ")";
    }

    /** Nothing if all its data were typed. */
    public Optional<Message> sources() {
        return grounds.files().isEmpty()
                ? Optional.empty()
                : Optional.of(Message.of("claim.sources").with("files", String.join(", ", grounds.files())));
    }

    public static List<Message> closing() {
        return List.of(Message.of("claim.regards"), Message.of("claim.signature"));
    }

    public static List<Message> columns() {
        return List.of(
                Message.of("column.concepto"),
                Measure.USD.after(CheckedLine.FILED),
                Measure.USD.after(Message.of("column.calculado_usd")),
                Measure.USD.after(Message.of("claim.owed")),
                Message.of("column.clausula"));
    }

    /** The provision under which a line is due. */
    public static Clause clauseOf(CheckedLine line) {
        return line.line().amount().clause().orElse(Rule.STATEMENT.clause());
    }

    @Override
    public Message message() {
        return Message.of("claim.title").with("month", month);
    }
}
