package cotejo.desktop.session;

import static java.util.Objects.requireNonNull;

import cotejo.desktop.cases.Loaded;
import cotejo.rules.audit.Audit;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.firm.Availability;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.pradis.Candidate;
import cotejo.rules.pradis.PradisEntry;
import cotejo.rules.regional.RegionalHour;
import cotejo.rules.regional.Spare;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.review.MapLine;
import cotejo.rules.review.Review;
import cotejo.rules.review.Trend;
import cotejo.rules.rro.LikelyGroup;
import cotejo.rules.sheet.Interval;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A case and all of its result tables, computed before the window sees them; or the case alone, and why it has none. */
public final class Results {
    /** From programmes alone, these take up to two years of them. */
    private static final Set<ResultTable<?>> INDICATIVE =
            Set.of(Availability.TABLE, FirmOffer.TABLE, PradisEntry.TABLE, Candidate.TABLE);

    /** These take every unit in every hour, and no finding rests on them. */
    private static final Set<ResultTable<?>> REGIONAL = Set.of(RegionalHour.TABLE, Spare.TABLE);

    private static final int DAYS_WORTH_WAITING_FOR = 7;

    private final Set<ResultTable<?>> deferred;
    private final CaseState state;
    private final Loaded loaded;
    private final Review review;
    private final List<ParticipantCode> participants;
    private final Map<String, List<?>> rows = new ConcurrentHashMap<>();

    private final OpenCase source;
    private final @Nullable Audit audit;
    private final @Nullable Message failure;
    private final List<LikelyGroup> likelyGroups;
    private final boolean practice;
    private final Path path;

    /** {@code earlier} spares computing again what an edit has not touched. */
    Results(OpenCase source, CaseState state, Loaded loaded, Span span, @Nullable Review earlier) {
        this.source = source;
        this.failure = null;
        this.practice = source.isPractice();
        this.path = source.file().path();
        this.state = state;
        this.loaded = loaded;
        this.review = earlier != null && earlier.span().equals(span)
                ? earlier.following(loaded.snapshot())
                : new Review(loaded.snapshot(), span);
        this.audit = earlier == null ? Audit.of(review) : Audit.following(earlier, review);
        this.deferred = slowIn(review);
        Catalogue.TABLES.stream()
                .filter(entry -> !Trend.TABLES.contains(entry) && !deferred.contains(entry.declaration()))
                .forEach(entry ->
                        rows.put(entry.declaration().name(), entry.of(review).rows()));
        this.likelyGroups = LikelyGroup.in(review.market(), span);
        this.participants = List.copyOf(Remuneration.participants(review));
    }

    Results(OpenCase source, CaseState state, Loaded loaded, Span span, Message failure) {
        this.source = source;
        this.failure = failure;
        this.practice = source.isPractice();
        this.path = source.file().path();
        this.state = state;
        this.loaded = loaded;
        this.review = new Review(loaded.snapshot(), span);
        this.audit = null;
        this.deferred = Set.of();
        this.likelyGroups = List.of();
        this.participants = List.of();
    }

    private static Set<ResultTable<?>> slowIn(Review review) {
        Set<ResultTable<?>> slow = new HashSet<>(Set.of(MapLine.TABLE));
        if (review.firm()
                .programmes()
                .filter(history -> history.days().size() > DAYS_WORTH_WAITING_FOR)
                .isPresent()) {
            slow.addAll(INDICATIVE);
        }
        // Counting the hours does not work them out.
        if (computed(RegionalHour.TABLE, review).size() > DAYS_WORTH_WAITING_FOR * Interval.HOURS.size()) {
            slow.addAll(REGIONAL);
        }
        return slow;
    }

    private static List<?> computed(ResultTable<?> table, Review review) {
        return Catalogue.table(table.name()).orElseThrow().of(review).rows();
    }

    /** The case that whatever the user does to these results is done to. */
    OpenCase source() {
        return source;
    }

    /** Why nothing could be computed. There are then only the state, the inputs and the period. */
    public Optional<Message> failure() {
        return Optional.ofNullable(failure);
    }

    public CaseState state() {
        return state;
    }

    /** Of its file, which for a draft is no place of the user's. */
    public Path path() {
        return path;
    }

    /** Whether the case is a lesson's. */
    public boolean isPractice() {
        return practice;
    }

    public Loaded loaded() {
        return loaded;
    }

    /** Those who have an amount or an offer in the period. */
    public List<ParticipantCode> participants() {
        return participants;
    }

    public List<LikelyGroup> likelyGroups() {
        return likelyGroups;
    }

    public Audit audit() {
        return requireNonNull(audit, "The case was not computed");
    }

    public Review review() {
        return review;
    }

    /** Whether a table was left to be computed, on the worker, when it is first looked at. */
    public boolean awaits(ResultTable<?> table) {
        return deferred.contains(table) && !rows.containsKey(table.name());
    }

    public Results computing(ResultTable<?> table) {
        rows.put(table.name(), List.copyOf(rows(table)));
        return this;
    }

    /** False for a table that is not computed beforehand, of which nothing is known yet. */
    public boolean lacksRows(ResultTable<?> table) {
        List<?> computed = rows.get(table.name());
        return computed != null && computed.isEmpty();
    }

    @SuppressWarnings("unchecked") // Each list was filled by the table whose name it is kept under.
    public <R> List<R> rows(ResultTable<R> table) {
        List<?> kept = rows.get(table.name());
        return (List<R>) (kept != null ? kept : computed(table, review));
    }
}
