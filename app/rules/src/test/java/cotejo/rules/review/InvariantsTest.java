package cotejo.rules.review;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.TestCase;
import cotejo.rules.explain.Notation;
import cotejo.rules.explain.Outline;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.StepWording;
import cotejo.rules.pradis.PradisWeek;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.table.Field;
import cotejo.rules.table.Table;
import cotejo.rules.text.Language;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class InvariantsTest {
    private static final Texts SPANISH = Texts.in(Language.ES);

    @Property(seed = "1")
    void eachServiceSumsToExactlyZero(@ForAll long seed) {
        Field<StatementLine> amount = StatementLine.TABLE.field("monto_usd").orElseThrow();

        Map<String, BigDecimal> totals = RandomMarket.of(seed, false).month().statement().stream()
                .collect(toMap(
                        line -> line.concept().code().substring(0, 3),
                        line -> (BigDecimal) amount.valueOf(line),
                        BigDecimal::add));

        assertThat(totals).containsKey("rro");
        assertThat(totals.values()).allMatch(total -> total.signum() == 0);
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

        Tables.filled(review).stream()
                .flatMap(InvariantsTest::steps)
                .filter(step -> step.result().isEmpty())
                .limit(60)
                .forEach(step -> Outline.write(step, Texts.in(Language.EN), false, lines::add));

        assertThat(lines).isNotEmpty().noneMatch(line -> line.contains("NaN") || line.contains("Infinity"));
    }

    @Property(seed = "5", tries = 8)
    void everyExplanationEvaluatesToItsFigureAndEndsAtASource(@ForAll long seed) {
        Deque<Step> pending = Tables.filled(RandomMarket.of(seed, false).month()).stream()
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
        return Tables.filled(review).stream().flatMap(InvariantsTest::printed).toList();
    }

    private static <R> Stream<String> printed(Table<R> table) {
        return table.rows().stream()
                .map(row -> table.declaration().fields().stream()
                        .map(field -> field.plain(row, SPANISH))
                        .collect(joining(",")));
    }
}
