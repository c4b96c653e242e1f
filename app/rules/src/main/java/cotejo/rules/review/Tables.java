package cotejo.rules.review;

import cotejo.rules.agc.AgcEvent;
import cotejo.rules.capacity.DatedOffer;
import cotejo.rules.capacity.EfficientOffer;
import cotejo.rules.capacity.NationalBalance;
import cotejo.rules.capacity.ProducerBalance;
import cotejo.rules.capacity.TestSale;
import cotejo.rules.demand.FirmDemand;
import cotejo.rules.demand.PeakDemand;
import cotejo.rules.eligibility.Check;
import cotejo.rules.energy.MeterShare;
import cotejo.rules.explain.Measure;
import cotejo.rules.fastreserve.RraCall;
import cotejo.rules.fastreserve.RraDay;
import cotejo.rules.fastreserve.RraEntry;
import cotejo.rules.firm.Availability;
import cotejo.rules.firm.FirmOffer;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.forced.ForcedTotal;
import cotejo.rules.interruptible.Interruption;
import cotejo.rules.investment.Annuity;
import cotejo.rules.longterm.Convergence;
import cotejo.rules.longterm.PlantResult;
import cotejo.rules.longterm.ProjectedCost;
import cotejo.rules.longterm.StageResult;
import cotejo.rules.longterm.WaterValue;
import cotejo.rules.merit.MeritEntry;
import cotejo.rules.operation.ProgrammeDay;
import cotejo.rules.pradis.Candidate;
import cotejo.rules.pradis.Fairness;
import cotejo.rules.pradis.Odds;
import cotejo.rules.pradis.Pradis;
import cotejo.rules.pradis.PradisEntry;
import cotejo.rules.pradis.PradisWeek;
import cotejo.rules.pradis.TestOrder;
import cotejo.rules.reactive.ReactiveDeficit;
import cotejo.rules.regulating.FastReserveFloor;
import cotejo.rules.regulating.RegulatingBalance;
import cotejo.rules.regulating.SpinningReserve;
import cotejo.rules.rro.MonthlyMean;
import cotejo.rules.rro.RroOffer;
import cotejo.rules.rro.RroPayment;
import cotejo.rules.rro.RroSubstitution;
import cotejo.rules.rro.RroUnitTotal;
import cotejo.rules.rro.TuningHour;
import cotejo.rules.settlement.ParticipantTotal;
import cotejo.rules.settlement.ServiceTotal;
import cotejo.rules.settlement.Services;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.table.Field;
import cotejo.rules.table.Finding;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.testing.AvailabilityTest;
import cotejo.rules.testing.Imputed;
import cotejo.rules.testing.PlannedTest;
import cotejo.rules.testing.PowerTest;
import cotejo.rules.text.Names;
import cotejo.rules.verification.PriceCheck;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The catalogue of result tables, and where each gets its rows. */
public final class Tables {
    public static final ResultTable<Finding> FINDINGS = ResultTable.<Finding>named("hallazgos")
            .key(Field.text("tipo", finding -> finding.kind().code()))
            .key(Field.text("sujeto", Finding::subject))
            .key(Field.date("fecha", Finding::day))
            .with(Field.choice("severidad", finding -> finding.kind().severity()))
            .with(Field.text("clausula", Finding::clause))
            .with(Field.text("mensaje", Finding::message).explainedBy(Finding::explanation))
            .with(Field.integer("veces", Finding::times))
            .with(Field.figure("en_juego_usd", Measure.USD, Finding::atStake))
            .with(Field.text("celda", Finding::origin));

    private static final List<Entry<?>> OF_THE_MARKET = List.of(
            new Entry<>(KeyFigure.TABLE, Review::keyFigures),
            new Entry<>(FINDINGS, Review::findings),
            new Entry<>(StatementLine.TABLE, Review::statement),
            new Entry<>(ServiceTotal.TABLE, review -> ServiceTotal.of(review.settlements())),
            new Entry<>(
                    ParticipantTotal.TABLE,
                    review -> review.settlements().stream()
                            .flatMap(month -> ParticipantTotal.of(month).stream())
                            .toList()),
            new Entry<>(ProgrammeDay.TABLE, Review::programmes),
            new Entry<>(PriceCheck.TABLE, Review::priceChecks),
            new Entry<>(MeritEntry.TABLE, Review::merit),
            new Entry<>(
                    RraEntry.TABLE,
                    review -> review.fastReserve().stream()
                            .flatMap(day -> day.entries().stream())
                            .toList()),
            new Entry<>(RraDay.TABLE, Review::fastReserve),
            new Entry<>(FastReserveFloor.TABLE, Review::fastReserveFloor),
            new Entry<>(RraCall.TABLE, review -> RraCall.within(review.market(), review.span())),
            new Entry<>(RroPayment.TABLE, review -> review.rro().payments()),
            new Entry<>(RroOffer.TABLE, review -> review.rro().offers()),
            new Entry<>(MonthlyMean.TABLE, review -> MonthlyMean.around(review.snapshot(), review.span())),
            new Entry<>(RroSubstitution.TABLE, review -> review.rro().substitutions()),
            new Entry<>(RroUnitTotal.TABLE, review -> review.rro().byUnit()),
            new Entry<>(TuningHour.TABLE, Review::tuning),
            new Entry<>(Check.RRO, Review::rroChecks),
            new Entry<>(AgcEvent.TABLE, Review::tracking),
            new Entry<>(
                    AgcEvent.PROPOSALS,
                    review -> review.tracking().stream()
                            .filter(AgcEvent::isProposed)
                            .toList()),
            new Entry<>(SpinningReserve.TABLE, Review::spinningReserve),
            new Entry<>(ForcedHour.TABLE, Review::forced),
            new Entry<>(ForcedTotal.TABLE, review -> ForcedTotal.of(review.forced(), review.span())),
            new Entry<>(
                    MeterShare.TABLE,
                    review -> review.within(
                            services -> services.production().meterShares(),
                            each -> each.hour().day())),
            new Entry<>(RegulatingBalance.TABLE, Review::regulating),
            new Entry<>(Annuity.BLACK_START, review -> review.monthly(Services::blackStart)),
            new Entry<>(Annuity.AGC, review -> review.monthly(Services::agc)),
            new Entry<>(Interruption.TABLE, Review::interruptions),
            new Entry<>(Check.INTERRUPTIBLE, Review::interruptibleChecks),
            new Entry<>(ReactiveDeficit.TABLE, Review::reactive),
            new Entry<>(Availability.TABLE, review -> review.firm().availabilities()),
            new Entry<>(FirmOffer.TABLE, review -> review.firm().offers()),
            new Entry<>(
                    PradisEntry.TABLE,
                    review -> review.pradis().stream()
                            .flatMap(week -> week.entries().stream())
                            .toList()),
            new Entry<>(PradisWeek.TABLE, Review::pradis),
            new Entry<>(Candidate.TABLE, review -> Pradis.candidates(review.market(), review.span(), review.firm())),
            new Entry<>(Odds.TABLE, review -> Pradis.odds(review.market(), review.pradis())),
            new Entry<>(TestOrder.TABLE, review -> Pradis.orders(review.market(), review.pradis())),
            new Entry<>(Fairness.TABLE, Review::fairness),
            new Entry<>(
                    Fairness.Tally.TABLE,
                    review -> review.fairness().stream()
                            .flatMap(audit -> audit.tallies().stream())
                            .toList()),
            new Entry<>(PowerTest.TABLE, Review::powerTests),
            new Entry<>(PlannedTest.TABLE, review -> review.capacity().testProgramme()),
            new Entry<>(AvailabilityTest.TABLE, review -> review.firm().tests().testsIn(review.span())),
            new Entry<>(
                    AvailabilityTest.Share.TABLE,
                    review -> review.firm().tests().testsIn(review.span()).stream()
                            .flatMap(test -> test.shares().stream())
                            .toList()),
            new Entry<>(Imputed.TABLE, review -> review.capacity().imputed()),
            new Entry<>(TestSale.TABLE, review -> review.capacity().testSales()),
            new Entry<>(StageResult.TABLE, review -> StageResult.of(review.longTerm())),
            new Entry<>(PlantResult.RESERVOIRS, review -> PlantResult.ofReservoirs(review.longTerm())),
            new Entry<>(PlantResult.PRODUCTION, review -> PlantResult.ofAll(review.longTerm())),
            new Entry<>(WaterValue.TABLE, review -> WaterValue.of(review.longTerm())),
            new Entry<>(ProjectedCost.TABLE, review -> review.longTerm().costsIn(review.span())),
            new Entry<>(Convergence.TABLE, review -> Convergence.of(review.longTerm())),
            new Entry<>(EfficientOffer.TABLE, review -> review.capacity().efficientOffers()),
            new Entry<>(DatedOffer.TABLE, review -> review.capacity().datedOffers()),
            new Entry<>(ProducerBalance.TABLE, review -> review.capacity().producers()),
            new Entry<>(NationalBalance.TABLE, review -> review.capacity().national()),
            new Entry<>(FirmDemand.TABLE, Review::firmDemands),
            new Entry<>(
                    PeakDemand.TABLE,
                    review -> PeakDemand.of(review.market(), review.span().seasonalYear()).stream()
                            .toList()));

    private static final List<Entry<?>> ALL = Stream.of(
                    OF_THE_MARKET,
                    OperationChecks.TABLES,
                    List.<Entry<?>>of(new Entry<>(ParameterUse.TABLE, ParameterUse::of)))
            .flatMap(List::stream)
            .toList();

    /** A table's declaration and the way to fill it. */
    public record Entry<R>(ResultTable<R> declaration, Function<Review, List<R>> rows) {
        public Table<R> of(Review review) {
            return new Table<>(declaration, rows.apply(review));
        }
    }

    private Tables() {}

    public static List<Entry<?>> all() {
        return ALL;
    }

    public static Optional<Entry<?>> named(String name) {
        return ALL.stream()
                .filter(entry -> Names.fold(entry.declaration().name()).equals(Names.fold(name)))
                .findFirst();
    }

    /** Every table that the data allows. The findings are always among them, so that an empty list says "none". */
    public static List<Table<?>> filled(Review review) {
        return ALL.stream()
                .<Table<?>>map(entry -> entry.of(review))
                .filter(table -> !table.rows().isEmpty() || table.declaration().equals(FINDINGS))
                .toList();
    }
}
