package cotejo.rules.filing;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.Setting;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Captioned;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Whether what was filed for a table is the whole market's, or only some participants' own figures.
 *
 * @param named the participants that the filing names
 * @param all those that Cotejo has a row for
 * @param chosen whether the user has said which it is
 */
public record FilingScope(ResultTable<?> table, Span period, int named, int all, boolean partial, boolean chosen)
        implements Worded {
    private static final FindingKind PARTIAL = FindingKind.note("informe_parcial", Severity.NOTICE, "diferencias");

    /** One for each month of a filed statement, and one for each other filed table that names participants or units. */
    static List<FilingScope> of(Review review) {
        List<FilingScope> scopes = new ArrayList<>();
        for (YearMonth month : review.span().months()) {
            Set<ParticipantCode> named = review.snapshot().rows(FiledStatement.SHEET).stream()
                    .filter(row -> row.get(MonthlyPrices.MONTH).equals(month))
                    .map(row -> row.get(Participants.PARTICIPANT))
                    .collect(Collectors.toSet());
            if (!named.isEmpty()) {
                scopes.add(of(
                        review,
                        StatementLine.TABLE,
                        new Span.OneMonth(month),
                        named.size(),
                        review.settlement(month).participants().size()));
            }
        }
        // The tables that come with a whole statement are whole too.
        if (scopes.stream().allMatch(FilingScope::partial)) {
            FiledTable.ALL.stream()
                    .filter(filed -> filed.sheet() != FiledStatement.SHEET)
                    .forEach(filed -> Comparison.scopeOf(review, filed).ifPresent(scopes::add));
        }
        return scopes;
    }

    static FilingScope of(Review review, ResultTable<?> table, Span period, int named, int all) {
        Optional<Boolean> chosen = review.market()
                .settings()
                .find(Parameter.PARTIAL_FILING, period.first())
                .map(Setting::value);
        return new FilingScope(table, period, named, all, chosen.orElse(2 * named < all), chosen.isPresent());
    }

    /** The change that says which it is, from this month on. */
    public static Change choosing(YearMonth month, boolean partial, LocalDateTime now) {
        Origin origin = new Origin.Edited(now.truncatedTo(ChronoUnit.SECONDS));
        return Change.putting(List.of(Row.of(Parameters.SHEET)
                .set(Parameters.NAME, Parameter.PARTIAL_FILING.name(), origin)
                .set(Common.FROM, month.atDay(1), origin)
                .set(Parameters.VALUE, ValueType.plain(partial), origin)
                .build()));
    }

    /** {@code month} is that of a statement's line; no other table is judged by the month. */
    boolean holds(ResultTable<?> other, @Nullable Object month) {
        return table.name().equals(other.name())
                && (!(month instanceof YearMonth own) || period.months().contains(own));
    }

    public Optional<Finding> finding() {
        return Optional.of(PARTIAL.about(new Captioned(table.name(), table), Rule.FILING.clause())
                        .on(period.first())
                        .with("scope", this))
                .filter(note -> partial);
    }

    @Override
    public Message message() {
        return Message.of(partial ? "text.partialFiling" : "text.wholeFiling")
                .with("table", table)
                .with("period", period)
                .with("reason", reason());
    }

    public Message reason() {
        return chosen
                ? Message.of("text.scopeChosen")
                : Message.of("text.scopeCounted").with("named", (long) named).with("all", (long) all);
    }
}
