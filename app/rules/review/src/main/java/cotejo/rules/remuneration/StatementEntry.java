package cotejo.rules.remuneration;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Participants;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.settlement.Concept;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the lines of one participant's statement as they are typed or pasted: a concept in words, and then its amount. */
public record StatementEntry(YearMonth month, ParticipantCode participant) {
    private static final Pattern LINE =
            Pattern.compile("(?<concept>[\\p{L}_][\\p{L}_\\h]*?)[\\h:=;,]+(?<amount>(?:US\\$|USD|GTQ|Q|[-−+($\\d]).*)");
    private static final Pattern DOLLARS = Pattern.compile("US\\$|USD|\\$|\\h");
    private static final Pattern QUETZALES = Pattern.compile("(?i)Q|quetzal");

    /** Each line replaces the one of its concept. Nothing is taken unless all of them can be read. */
    public Change read(String text, Snapshot snapshot, LocalDateTime now) throws Refusal {
        Map<Concept, Double> amounts = new EnumMap<>(Concept.class);
        List<Problem> problems = new ArrayList<>();
        for (String line : text.lines()
                .map(Names::trim)
                .filter(each -> !each.isEmpty() && !isHeadingOrTotal(each))
                .toList()) {
            try {
                read(line, amounts);
            } catch (BadValue e) {
                problems.add(new Problem(
                        null,
                        Message.of("text.located")
                                .with("place", "«" + line + "»")
                                .with("cause", e.reason())));
            }
        }
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
        if (amounts.isEmpty()) {
            throw new Refusal(Message.of("bad.noStatementLines"));
        }
        Origin origin = new Origin.Edited(now.truncatedTo(ChronoUnit.SECONDS));
        return new Change(
                Set.of(),
                rowsOf(amounts.keySet(), snapshot),
                amounts.entrySet().stream()
                        .map(each -> Row.of(FiledStatement.SHEET)
                                .set(MonthlyPrices.MONTH, month, origin)
                                .set(Participants.PARTICIPANT, participant, origin)
                                .set(FiledStatement.CONCEPT, each.getKey().code(), origin)
                                .set(FiledStatement.AMOUNT, each.getValue(), origin)
                                .build())
                        .toList());
    }

    public Change without(Concept concept, Snapshot snapshot) {
        return Change.removing(rowsOf(Set.of(concept), snapshot));
    }

    private List<Row> rowsOf(Set<Concept> concepts, Snapshot snapshot) {
        return snapshot.rows(FiledStatement.SHEET).stream()
                .filter(row -> row.get(MonthlyPrices.MONTH).equals(month)
                        && row.get(Participants.PARTICIPANT).equals(participant)
                        && Concept.named(row.get(FiledStatement.CONCEPT))
                                .filter(concepts::contains)
                                .isPresent())
                .toList();
    }

    private static boolean isHeadingOrTotal(String line) {
        return Stream.of("concept", "total", "subtotal").anyMatch(Names.fold(line)::startsWith);
    }

    private static void read(String line, Map<Concept, Double> amounts) throws BadValue {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw new BadValue(Message.of("bad.statementLine"));
        }
        Concept concept = Concept.named(parts.group("concept"))
                .orElseThrow(() -> new BadValue(
                        Message.of("bad.concept").with("known", Message.joining(List.of(Concept.values())))));
        Double earlier = amounts.put(concept, amount(parts.group("amount")));
        if (earlier != null && !earlier.equals(amounts.get(concept))) {
            throw new BadValue(Message.of("gap.filedTwice").with("amount", earlier));
        }
    }

    private static double amount(String text) throws BadValue {
        if (QUETZALES.matcher(text).find()) {
            throw new BadValue(Message.of("bad.statementInQuetzales"));
        }
        // Two amounts side by side must not run together as one.
        if (text.matches(".*\\d[)\\h]+[^\\d]*\\d.*")) {
            throw new BadValue(Message.of("bad.statementLine"));
        }
        String number = DOLLARS.matcher(text).replaceAll("").replace('−', '-');
        return FiledStatement.AMOUNT.parse(
                number.matches("\\([\\d.,]+\\)") ? "-" + number.substring(1, number.length() - 1) : number);
    }
}
