package cotejo.rules.inputs;

import cotejo.rules.market.ReviewState;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.time.LocalDateTime;

/** What reviewers decided on each finding. Only Cotejo writes it. */
public final class Decisions {
    public static final Column<String> FINDING = Column.of("hallazgo", ValueType.TEXT);
    public static final Column<ReviewState> STATE = Column.of("decision", ValueType.choice(ReviewState.class));
    public static final Column<String> NOTE = Column.of("nota", ValueType.TEXT).optional();
    public static final Column<String> REVIEWER = Column.of("revisor", ValueType.TEXT);
    public static final Column<LocalDateTime> TIME = Column.of("momento", ValueType.DATE_TIME);
    public static final Column<String> KIND = Column.of("tipo", ValueType.TEXT);
    public static final Column<String> SUBJECT =
            Column.of("sujeto", ValueType.TEXT).optional();

    /** The hash of the finding's figures as they were decided on. */
    public static final Column<String> FIGURES = Column.of("sha256", ValueType.TEXT);

    public static final Sheet SHEET =
            Sheet.keyed("Decisiones", FINDING).with(STATE, NOTE, REVIEWER, TIME, KIND, SUBJECT, FIGURES);

    private Decisions() {}
}
