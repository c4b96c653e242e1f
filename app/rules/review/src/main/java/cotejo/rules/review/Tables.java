package cotejo.rules.review;

import cotejo.rules.agc.AgcEvent;
import cotejo.rules.eligibility.Check;
import cotejo.rules.energy.MeterShare;
import cotejo.rules.explain.Measure;
import cotejo.rules.fastreserve.RraCall;
import cotejo.rules.fastreserve.RraDay;
import cotejo.rules.fastreserve.RraEntry;
import cotejo.rules.forced.ForcedHour;
import cotejo.rules.forced.ForcedTotal;
import cotejo.rules.interruptible.Interruption;
import cotejo.rules.investment.Annuity;
import cotejo.rules.merit.MeritEntry;
import cotejo.rules.operation.ProgrammeDay;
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
import cotejo.rules.settlement.ProgrammedPay;
import cotejo.rules.settlement.ServiceTotal;
import cotejo.rules.settlement.Services;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.table.Field;
import cotejo.rules.table.Finding;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.text.Names;
import cotejo.rules.trend.DailyChange;
import cotejo.rules.trend.DailyChanges;
import cotejo.rules.verification.PriceCheck;
import cotejo.rules.verification.RealPrice;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The catalogue of result tables, and where each gets its rows. */
public final class Tables {
    public static final ResultTable<Finding> FINDINGS = ResultTable.<Finding>named("hallazgos")
            .key(Field.text("tipo", (Finding finding) -> finding.kind().code())
                    .shownAs(finding -> finding.kind().title()))
            .key(Field.text("sujeto", Finding::subject).shownAs(Finding::shownSubject))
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
            new Entry<>(
                    ProgrammedPay.TABLE,
                    review -> review.settlements().stream()
                            .flatMap(month -> ProgrammedPay.of(month).stream())
                            .toList()),
            new Entry<>(ProgrammeDay.TABLE, Review::programmes),
            new Entry<>(PriceCheck.TABLE, Review::priceChecks),
            new Entry<>(RealPrice.TABLE, Review::realPrices),
            new Entry<>(DailyChange.TABLE, review -> DailyChanges.in(review.market(), review.span())),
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
            new Entry<>(
                    ForcedTotal.TABLE, review -> ForcedTotal.of(review.forced(), review.span(), review.forcedDays())),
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
            new Entry<>(ReactiveDeficit.TABLE, Review::reactive));

    private static final List<Entry<?>> ALL = Stream.of(
                    OF_THE_MARKET,
                    Trend.TABLES,
                    FirmTables.ALL,
                    OperationChecks.TABLES,
                    List.<Entry<?>>of(new Entry<>(ParameterUse.TABLE, ParameterUse::of)))
            .flatMap(List::stream)
            .toList();

    private static final Map<String, Entry<?>> BY_NAME = ALL.stream()
            .collect(Collectors.toMap(entry -> Names.fold(entry.declaration().name()), entry -> entry));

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
        return Optional.ofNullable(BY_NAME.get(Names.fold(name)));
    }

    /** Every table that the data allows. The findings are always among them, so that an empty list says "none". */
    public static List<Table<?>> filled(Review review) {
        return ALL.stream()
                .<Table<?>>map(entry -> entry.of(review))
                .filter(table -> !table.rows().isEmpty() || table.declaration().equals(FINDINGS))
                .toList();
    }
}
