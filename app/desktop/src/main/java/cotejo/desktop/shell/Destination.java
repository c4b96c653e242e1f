package cotejo.desktop.shell;

import cotejo.desktop.data.DataScreen;
import cotejo.desktop.dispatch.DispatchScreen;
import cotejo.desktop.firm.FirmDemandScreen;
import cotejo.desktop.firm.FirmScreen;
import cotejo.desktop.firm.PowerTestsScreen;
import cotejo.desktop.forced.ForcedScreen;
import cotejo.desktop.longterm.LongTermScreen;
import cotejo.desktop.merit.MeritScreen;
import cotejo.desktop.operation.OperationScreens;
import cotejo.desktop.pradis.PradisScreen;
import cotejo.desktop.review.ReviewScreen;
import cotejo.desktop.rro.RroScreen;
import cotejo.desktop.services.ServiceScreens;
import cotejo.desktop.session.Results;
import cotejo.desktop.settlement.RemunerationScreen;
import cotejo.desktop.settlement.SettlementScreen;
import cotejo.desktop.summary.SummaryScreen;
import cotejo.desktop.widgets.NestedScreen;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Screen;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.audit.Question;
import cotejo.rules.filing.FiledDifference;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.merit.MeritEntry;
import cotejo.rules.remuneration.OwnedPlant;
import cotejo.rules.settlement.ParticipantTotal;
import cotejo.workbooks.jobs.Job;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The entries of the navigation, in order. Each answers one question. */
enum Destination {
    SUMMARY,
    DATA,
    REVIEW,
    SETTLEMENT,
    REMUNERATION,
    SERVICES,
    MERIT,
    OPERATION,
    CAPACITY,
    PRADIS;

    boolean serves(Job job) {
        return this == DATA
                || switch (job) {
                    case PROGRAMMES ->
                        EnumSet.of(SUMMARY, REVIEW, MERIT, OPERATION).contains(this);
                    case SETTLEMENT ->
                        EnumSet.of(SUMMARY, REVIEW, SETTLEMENT, SERVICES).contains(this);
                    case PAY -> this == REMUNERATION;
                    case FIRM -> EnumSet.of(SUMMARY, CAPACITY, PRADIS).contains(this);
                    case LEARN -> true;
                };
    }

    /** Where a job begins in a case; nowhere if the case could not be computed. */
    static Optional<Place> startOf(Job job, @Nullable Results results) {
        if (results == null || results.failure().isPresent()) {
            return Optional.empty();
        }
        return Optional.of(Place.InTable.of(
                switch (job) {
                    case PROGRAMMES -> Question.TABLE;
                    case SETTLEMENT ->
                        results.review().snapshot().has(FiledStatement.SHEET)
                                ? FiledDifference.TABLE
                                : ParticipantTotal.TABLE;
                    case PAY -> OwnedPlant.TABLE;
                    case FIRM -> FirmOffer.TABLE;
                    case LEARN -> MeritEntry.TABLE;
                }));
    }

    Screen create(Shell shell) {
        return switch (this) {
            case SUMMARY -> SummaryScreen.create(shell);
            case DATA -> new DataScreen(shell);
            case REVIEW -> ReviewScreen.create(shell);
            case SETTLEMENT -> SettlementScreen.create(shell);
            case REMUNERATION -> RemunerationScreen.create(shell);
            case SERVICES ->
                new NestedScreen(
                        shell,
                        "screen.ancillary",
                        Feather.SLIDERS,
                        List.of(
                                RroScreen.create(shell),
                                ForcedScreen.create(shell),
                                ServiceScreens.others(shell),
                                ServiceScreens.control(shell)));
            case MERIT ->
                new NestedScreen(
                        shell,
                        "screen.economic",
                        Feather.BAR_CHART,
                        List.of(MeritScreen.create(shell), DispatchScreen.create(shell)));
            case OPERATION -> OperationScreens.operation(shell);
            case CAPACITY ->
                new NestedScreen(
                        shell,
                        "screen.capacity",
                        Feather.SHIELD,
                        List.of(
                                FirmScreen.create(shell),
                                LongTermScreen.create(shell),
                                PowerTestsScreen.create(shell),
                                FirmDemandScreen.create(shell)));
            case PRADIS -> PradisScreen.create(shell);
        };
    }
}
