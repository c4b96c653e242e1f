package cotejo.rules.audit;

import cotejo.rules.inputs.Decisions;
import cotejo.rules.market.ReviewState;
import cotejo.rules.review.Review;
import cotejo.rules.review.Tables;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.Finding;
import cotejo.rules.table.ResultTable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A finding, and the last decision on it. If it stands for the findings of several days, {@code days} holds them. */
public record ReviewedFinding(
        Finding finding,
        String id,
        ReviewState state,
        @Nullable Row decision,
        List<ReviewedFinding> days) {
    public static final ResultTable<ReviewedFinding> TABLE = Tables.FINDINGS
            .through(ReviewedFinding::finding)
            .with(Field.text("hallazgo", ReviewedFinding::id))
            .with(Field.choice("decision", ReviewedFinding::state))
            .with(Field.text("nota", each -> each.decided(Decisions.NOTE)))
            .with(Field.text("revisor", each -> each.decided(Decisions.REVIEWER)))
            .with(Field.label("momento", ValueType.Kind.DATE_TIME, each -> each.decided(Decisions.TIME)))
            .with(Field.choice("destino", each -> each.finding().kind().destination()));

    static ReviewedFinding of(Finding finding, Review review) {
        String id = Fingerprints.ofIdentity(finding, review.span());
        Row decision = review.snapshot()
                .find(Decisions.SHEET, new RowKey(List.of(id), null))
                .orElse(null);
        ReviewState state = decision == null
                ? ReviewState.OPEN
                : Fingerprints.areOf(finding, decision.get(Decisions.FIGURES))
                        ? decision.get(Decisions.STATE)
                        : ReviewState.REOPENED;
        return new ReviewedFinding(finding, id, state, decision, List.of());
    }

    Stream<ReviewedFinding> parts() {
        return days.isEmpty() ? Stream.of(this) : days.stream();
    }

    /** Nobody has decided on it, or its figures have changed since. */
    public boolean isOpen() {
        return state == ReviewState.OPEN || state == ReviewState.REOPENED;
    }

    public <T> @Nullable T decided(Column<T> column) {
        return decision == null ? null : decision.find(column).orElse(null);
    }
}
