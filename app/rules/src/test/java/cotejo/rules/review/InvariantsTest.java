package cotejo.rules.review;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.TestCase;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.catalogue.Verifies;
import cotejo.rules.explain.Notation;
import cotejo.rules.explain.Outline;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.StepWording;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.pradis.PradisWeek;
import cotejo.rules.remuneration.OtherPrice;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.settlement.Service;
import cotejo.rules.settlement.ServiceTotal;
import cotejo.rules.settlement.Statement;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.table.Field;
import cotejo.rules.table.Table;
import cotejo.rules.text.Language;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class InvariantsTest {
    private static final Texts SPANISH = Texts.in(Language.ES);

    @Property(seed = "1")
    @Verifies(Rule.STATEMENT)
    void eachServiceSumsToExactlyZero(@ForAll long seed) {
        Field<StatementLine> amount = StatementLine.TABLE.field("monto_usd").orElseThrow();

        Review review = RandomMarket.of(seed, false).month();
        Map<Service, BigDecimal> totals = review.statement().stream()
                .collect(toMap(
                        line -> line.concept().service(), line -> (BigDecimal) amount.valueOf(line), BigDecimal::add));
        assertThat(totals)
                .containsKeys(
                        Service.RRO,
                        Service.REGULATING,
                        Service.BLACK_START,
                        Service.FORCED,
                        Service.INTERRUPTIBLE,
                        Service.REACTIVE,
                        Service.AGC);
        assertThat(totals.values()).allMatch(total -> total.signum() == 0);
        assertThat(ServiceTotal.of(review.settlements())).allMatch(ServiceTotal::isBalanced);
    }

    @Property(seed = "6", tries = 30)
    void withInputsMissingAServiceIsOffByNoMoreThanWhatItShowsAsUnassigned(@ForAll long seed) {
        assertThat(ServiceTotal.of(RandomMarket.of(seed, true).month().settlements()))
                .isNotEmpty()
                .filteredOn(total -> total.balance().isKnown())
                .allSatisfy(total -> assertThat(
                                total.balance().value() + total.unassigned().value())
                        .as(total.service().code())
                        .isCloseTo(0, within(0.03)));
    }

    @Property(seed = "7", tries = 15)
    void aParticipantsDetailAddsUpToItsLines(@ForAll long seed) {
        Review review = RandomMarket.of(seed, false).month();
        assertThat(review.statement())
                .allSatisfy(line -> assertThat(new Remuneration(review, line.participant())
                                .details().stream()
                                        .filter(each -> each.concept() == line.concept())
                                        .flatMap(each -> each.amount().result().stream())
                                        .mapToDouble(Double::doubleValue)
                                        .sum())
                        .isCloseTo(line.amount().value(), within(0.03)));
    }

    @Property(seed = "8", tries = 3)
    void theStatementInOneCallIsTheReviews(@ForAll long seed) {
        Review review = RandomMarket.of(seed, false).month();
        List<StatementLine> lines = Statement.compute(
                        review.market(),
                        review.consumption(YearMonth.from(TestCase.DAY)),
                        review.rro(),
                        review.fastReserve())
                .rows();
        assertThat(TestCase.printed(new Table<>(StatementLine.TABLE, lines)).toList())
                .isNotEmpty()
                .isEqualTo(TestCase.printed(new Table<>(StatementLine.TABLE, review.statement()))
                        .toList());
    }

    @Property(seed = "2", tries = 15)
    void theOrderOfRowsDoesNotMatter(@ForAll long seed) {
        TestCase market = RandomMarket.of(seed, false);
        List<String> before = printed(market.month());

        Collections.shuffle(market.rows(), new Random(seed));

        assertThat(printed(market.month())).isEqualTo(before);
    }

    @Property(seed = "3")
    void theChancesOfAWeekSumToOne(@ForAll long seed) {
        PradisWeek week = RandomMarket.of(seed, false).month().pradis().get(0);

        assertThat(week.entries().stream()
                        .mapToDouble(entry -> entry.probability().value())
                        .sum())
                .isCloseTo(1, TestCase.EXACT);
        assertThat(week.drawn(1)).isNotEqualTo(week.drawn(2));
    }

    @Property(seed = "4", tries = 15)
    void missingInputsNeverThrowAndEveryResultCanBeWorded(@ForAll long seed) {
        Review review = RandomMarket.of(seed, true).month();
        List<String> lines = new ArrayList<>(printed(review));

        tables(review)
                .flatMap(InvariantsTest::steps)
                .filter(step -> step.result().isEmpty())
                .limit(60)
                .forEach(step -> Outline.write(step, Texts.in(Language.EN), false, lines::add));

        assertThat(lines).isNotEmpty().noneMatch(line -> line.contains("NaN") || line.contains("Infinity"));
    }

    @Property(seed = "5", tries = 8)
    void everyExplanationEvaluatesToItsFigureAndEndsAtASource(@ForAll long seed) {
        Deque<Step> pending = tables(RandomMarket.of(seed, false).month())
                .flatMap(InvariantsTest::steps)
                .collect(toCollection(ArrayDeque::new));
        Set<String> seen = new HashSet<>();
        int evaluated = 0;
        while (!pending.isEmpty()) {
            Step step = pending.pop();
            StepWording wording = new StepWording(step, SPANISH);
            if (step.result().isEmpty() || !seen.add(wording.name() + wording.about() + wording.value())) {
                continue;
            }
            if (step.formula().isPresent()) {
                String formula = Notation.forExcel(step.formula().get(), operand -> Numerals.plain(operand.value()));
                double shown = ((Quantity) step).value();
                assertThat(new Calculator(formula).value())
                        .as(formula)
                        .isCloseTo(shown, within(1e-9 * Math.max(1, Math.abs(shown))));
                evaluated++;
            } else if (step instanceof Quantity) {
                assertThat(step.source()).as(wording.name()).isPresent();
            }
            pending.addAll(step.operands());
        }
        assertThat(evaluated).isGreaterThan(500);
    }

    private static <R> Stream<Step> steps(Table<R> table) {
        return table.rows().stream()
                .flatMap(row -> table.declaration().fields().stream().flatMap(field -> field.explain(row).stream()));
    }

    private static List<String> printed(Review review) {
        return tables(review).flatMap(TestCase::printed).toList();
    }

    /** The market's tables, and those of a generator and of a consumer. */
    private static Stream<Table<?>> tables(Review review) {
        Optional<OtherPrice> price =
                OtherPrice.offers(review).stream().findFirst().map(offer -> new OtherPrice(offer, 7));
        return Stream.concat(
                Tables.filled(review).stream(),
                Stream.of("G0", "D0")
                        .flatMap(code -> new Remuneration(review, new ParticipantCode(code)).tables(price).stream()));
    }
}
