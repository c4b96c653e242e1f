package cotejo.rules.audit;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import cotejo.rules.inputs.Decisions;
import cotejo.rules.inputs.Scenarios;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.inputs.SignOffs;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Captioned;
import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A period that a reviewer signed off, and the parts of it that have changed since. */
public record SignOff(Span span, Row signature, String hash, List<String> changed, String presentHash)
        implements Worded {
    public static final ResultTable<SignOff> TABLE = ResultTable.<SignOff>named("cierres")
            .key(Field.date("desde", each -> each.span().first()))
            .key(Field.date("hasta", each -> each.span().last()))
            .with(Field.text("revisor", each -> each.signature().get(Decisions.REVIEWER)))
            .with(Field.label(
                    "momento",
                    ValueType.Kind.DATE_TIME,
                    each -> each.signature().get(Decisions.TIME)))
            .with(Field.integer("abiertos", each -> each.signature().get(SignOffs.OPEN)))
            .with(Field.label(
                    "intacto", ValueType.Kind.FLAG, each -> each.changed().isEmpty()))
            .with(Field.text("cambiadas", each -> each.changed().isEmpty() ? null : String.join(", ", each.changed())))
            .with(Field.text("sha256", SignOff::hash));

    static final FindingKind CHANGED = FindingKind.note("cierre_alterado", Severity.HIGH, "cierres");

    static boolean isInput(Sheet sheet) {
        return !Sheets.RECORDS.contains(sheet) && sheet != Scenarios.SHEET;
    }

    /** Those of every period that shares a day with the review's. */
    static List<SignOff> touching(Review review) {
        Span own = review.span();
        return review.snapshot().rows(SignOffs.SHEET).stream()
                .filter(row -> !row.get(SignOffs.FIRST).isAfter(own.last())
                        && !row.get(SignOffs.LAST).isBefore(own.first()))
                .collect(groupingBy(SignOff::spanOf, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(signed -> {
                    SortedMap<String, String> then = signed.getValue().stream()
                            .collect(toMap(
                                    row -> row.get(SignOffs.PART),
                                    row -> row.get(SignOffs.HASH),
                                    (one, other) -> one,
                                    TreeMap::new));
                    Map<String, String> now = Fingerprints.ofPeriod(
                            signed.getKey().equals(own) ? review : new Review(review.snapshot(), signed.getKey()));
                    // What an older release did not read cannot have changed since its signature.
                    Sheets.GAINED.stream()
                            .map(Sheet::name)
                            .filter(part -> !then.containsKey(part))
                            .forEach(now::remove);
                    List<String> changed = Stream.concat(then.keySet().stream(), now.keySet().stream())
                            .distinct()
                            .filter(part -> !Objects.equals(then.get(part), now.get(part)))
                            .sorted()
                            .toList();
                    return new SignOff(
                            signed.getKey(),
                            signed.getValue().get(0),
                            Fingerprints.ofParts(then),
                            changed,
                            Fingerprints.ofParts(new TreeMap<>(now)));
                })
                .toList();
    }

    @Override
    public Message message() {
        return Message.of("text.signedOff")
                .with("reviewer", signature.get(Decisions.REVIEWER))
                .with("period", span)
                .with("time", signature.get(Decisions.TIME))
                .with("open", signature.get(SignOffs.OPEN))
                .with("hash", hash)
                .with(
                        "state",
                        changed.isEmpty()
                                ? Message.of("text.intact")
                                : Message.of("text.changedSince").with("parts", changed));
    }

    List<Finding> findings() {
        return changed.isEmpty()
                ? List.of()
                : List.of(CHANGED.about(new Captioned(span.first() + "/" + span.last(), span), null)
                        .on(span.first())
                        .with("period", span)
                        .with("parts", changed)
                        .with("reviewer", signature.get(Decisions.REVIEWER))
                        .with("time", signature.get(Decisions.TIME))
                        .with("figures", presentHash));
    }

    private static Span spanOf(Row row) {
        LocalDate first = row.get(SignOffs.FIRST);
        LocalDate last = row.get(SignOffs.LAST);
        return first.equals(last)
                ? new Span.OneDay(first)
                : YearMonth.from(first).equals(YearMonth.from(last))
                        ? new Span.OneMonth(YearMonth.from(first))
                        : Span.SeasonalYear.containing(first);
    }
}
