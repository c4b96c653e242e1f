package cotejo.rules.filing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Term;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Captioned;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Sha256;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The differences that one cause accounts for. The first is the one from which the others follow. */
public record Root(Hypothesis hypothesis, List<FiledFigure> figures) {
    public static final FindingKind KIND = new FindingKind("diferencia", Severity.HIGH, "diferencias");

    /** What Cotejo lacks the data to compute is no question for the operator. */
    private static final FindingKind UNCHECKED =
            FindingKind.note("informado_sin_verificar", Severity.MEDIUM, "diferencias");

    private static final Term STAKE = new Term("column.en_juego_usd", Measure.USD);

    public FiledFigure head() {
        return figures.get(0);
    }

    public String subject() {
        return head().key().toString();
    }

    /** The subject for a reader. */
    public Captioned shownSubject() {
        return head().key().captioned();
    }

    /** Only whose figure it is and when, for where there is little room. */
    public Captioned shownKey() {
        return head().key().captionedKey();
    }

    public Finding finding() {
        FiledFigure head = head();
        Function<@Nullable Object, Object> shown = value -> value == null
                ? Message.of("text.nothing")
                : (value instanceof Double amount && head.isMoney()) ? Numerals.fixed(amount, 2) : value;
        String all = figures.stream()
                .map(each -> each.key() + "=" + ValueType.plain(each.filed()) + "/"
                        + (each.computed() instanceof Double number
                                ? Numerals.precise(number)
                                : ValueType.plain(each.computed())))
                .sorted()
                .collect(joining("\n"));
        FindingKind kind = hypothesis.suspect() == Suspect.NOT_COMPUTABLE ? UNCHECKED : KIND;
        Finding finding = new Finding(
                        kind,
                        subject(),
                        null,
                        head.computedStep().clause().orElse(null),
                        Message.of("finding." + kind.code()),
                        head.filedStep().source().orElse(null),
                        List.of(),
                        figures.size())
                .shownAs(shownSubject())
                .with("table", head.key().table())
                .with("key", head.key().captionedKey())
                .with("column", head.term().measure().after(head.term()))
                .with("filed", shown.apply(head.filed()))
                .with("computed", shown.apply(head.computed()))
                .with("cause", hypothesis.account())
                .with(
                        "others",
                        figures.size() == 1
                                ? ""
                                : Message.of("text.dragsOthers").with("count", figures.size() - 1.0))
                // Not worded: it is there so that a decision reopens when any of the figures changes.
                .with("figures", Sha256.of(all.getBytes(UTF_8)));
        return stake().map(finding::worth).orElse(finding);
    }

    /** The money that changes hands: in the statement if it is filed, else in the first table that has any. What one gains another loses, so it counts once. */
    private Optional<Quantity> stake() {
        List<FiledFigure> money = figures.stream()
                .filter(each -> each.isMoney() && !Double.isNaN(each.gap()))
                .toList();
        return money.stream()
                .min(Comparator.comparing(each -> !each.key().isStatementLine()))
                .map(first -> {
                    Map<Boolean, List<FiledFigure>> bySign = money.stream()
                            .filter(each -> each.key()
                                            .table()
                                            .name()
                                            .equals(first.key().table().name())
                                    && each.key().column().equals(first.key().column()))
                            .collect(groupingBy(each -> each.gap() > 0));
                    List<FiledFigure> larger = Collections.max(
                            bySign.values(),
                            Comparator.comparingDouble(side -> side.stream()
                                    .mapToDouble(FiledFigure::money)
                                    .sum()));
                    Figure sum = Figure.sum(larger, FiledFigure::difference, FiledFigure::gap);
                    return (sum.value() < 0 ? sum.negated() : sum)
                            .named(STAKE, first.key().captionedKey());
                });
    }
}
