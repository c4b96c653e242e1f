package cotejo.rules.remuneration;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.inputs.Fleet;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.ChangedValue;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Run;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The data behind one participant's month, as a reader of its claim must know them.
 *
 * @param changes the values of the operator's publications that were typed over, after a sentence that says so; empty if none was
 * @param files those from which its own rows and the market's were read
 */
public record Grounds(List<Message> changes, List<String> files) {
    static final Grounds NONE = new Grounds(List.of(), List.of());

    /** The operator's figures even when they come in a plain file. Those of the year before set the cap. */
    private static final Set<Sheet> PRICES = Set.of(SpotPrices.SHEET, MonthlyPrices.SHEET);

    private enum Whose {
        OWN,
        MARKET,
        OTHERS
    }

    /** Reads every sheet's month, so it is not for the window's thread. Other companies' changed values are only counted. */
    public static Grounds of(Remuneration view) {
        LocalDate first = view.review().span().first();
        LocalDate last = view.review().span().last();
        Map<UnitCode, Boolean> owned = new HashMap<>();
        List<Message> listed = new ArrayList<>();
        SortedSet<String> files = new TreeSet<>();
        long withheld = 0;
        for (Sheet sheet : Catalogue.SHEETS) {
            boolean prices = PRICES.contains(sheet);
            List<Row> rows =
                    view.review().snapshot().rows(sheet, Scope.givenFor(prices ? first.minusYears(1) : first, last));
            for (Run run : Run.of(rows, (one, next) -> !ChangedValue.in(one).equals(ChangedValue.in(next)))) {
                Whose whose = whose(run.first(), view, owned);
                boolean published = prices || run.first().programme().isPresent();
                if (whose == Whose.OWN || (whose == Whose.MARKET && published)) {
                    run.rows().stream().flatMap(Row::sources).forEach(source -> files.add(nameOf(source.file())));
                }
                List<ChangedValue> changed = published ? ChangedValue.in(run.first()) : List.of();
                if (whose == Whose.OTHERS) {
                    withheld += changed.size();
                } else if (!changed.isEmpty()) {
                    listed.add(Message.of("changed.row")
                            .with("sheet", sheet.name())
                            .with("row", run)
                            .with(
                                    "values",
                                    Message.sentences(changed.stream()
                                            .map(ChangedValue::message)
                                            .toList())));
                }
            }
        }
        if (!listed.isEmpty()) {
            listed.add(0, Message.of("changed.listed"));
        }
        if (withheld > 0) {
            listed.add(Message.of("changed.withheld").with("count", withheld));
        }
        return new Grounds(List.copyOf(listed), List.copyOf(files));
    }

    private static Whose whose(Row row, Remuneration view, Map<UnitCode, Boolean> owned) {
        Whose whose = Whose.MARKET;
        for (Column<?> column : row.sheet().columns()) {
            Object value = row.given(column).orElse(null);
            if (view.participant().equals(value)
                    || (value instanceof UnitCode unit && owned.computeIfAbsent(unit, code -> owns(view, code)))) {
                return Whose.OWN;
            } else if (value instanceof UnitCode || value instanceof ParticipantCode) {
                whose = Whose.OTHERS;
            }
        }
        return whose;
    }

    /** The unit or, for a plant or a group, any of its members. */
    private static boolean owns(Remuneration view, UnitCode code) {
        Fleet fleet = view.review().market().fleet();
        return List.of(view.review().span().first(), view.review().span().last()).stream()
                .anyMatch(day -> fleet.ownerOf(code, day).equals(view.participant())
                        || fleet.membersOf(code, day).stream()
                                .anyMatch(unit -> unit.owner().equals(view.participant())));
    }

    /** The user's folders mean nothing to the operator. */
    private static String nameOf(String file) {
        return file.substring(file.lastIndexOf('/') + 1);
    }
}
