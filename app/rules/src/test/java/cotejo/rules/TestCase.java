package cotejo.rules;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.within;

import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Source;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Span;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.review.Tables;
import cotejo.rules.settlement.Service;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.table.Field;
import cotejo.rules.table.Finding;
import cotejo.rules.table.Table;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A case typed as tables, for tests small enough to check by hand. */
public final class TestCase {
    public static final LocalDate DAY = LocalDate.of(2025, 3, 10);
    public static final org.assertj.core.data.Offset<Double> EXACT = within(1e-9);

    private final List<Row> rows = new ArrayList<>();

    /** The first line names the columns; cells are separated by "|", and lines are numbered as a sheet's rows. */
    public TestCase with(Sheet sheet, String... lines) {
        return add(sheet, null, lines);
    }

    public TestCase programmed(Sheet sheet, LocalDate day, String... lines) {
        return add(sheet, day, lines);
    }

    public TestCase parameter(String name, String value) {
        return with(Parameters.SHEET, "nombre|valor", name + "|" + value);
    }

    /** NaN leaves an hour out. */
    public TestCase demand(LocalDate day, String consumer, IntToDoubleFunction byHour) {
        return hourly(Demand.SHEET, day, consumer, byHour);
    }

    public TestCase prices(LocalDate day, double price) {
        return hourly(SpotPrices.SHEET, day, "", hour -> price);
    }

    /** A day of a sheet with one value for each hour. {@code code} is the unit or the participant, if it has one. */
    public TestCase hourly(Sheet sheet, LocalDate day, String code, IntToDoubleFunction byHour) {
        Origin.InCell first = new Origin.InCell(new Source("test.xlsx", "", sheet.name()), rows.size(), 2);
        Profile profile = Profile.of(
                Interval.HOURS,
                IntStream.rangeClosed(1, 24).mapToDouble(byHour).toArray(),
                new Profile.Stride(first, 0, 1));
        Row.Builder row = Row.of(sheet)
                .set(Common.DAY, day, first)
                .set(sheet.profileColumn().orElseThrow(), profile, first);
        if (!code.isEmpty()) {
            row.set(
                    sheet.key().get(1),
                    sheet.key().get(1) == Units.UNIT ? new UnitCode(code) : new ParticipantCode(code),
                    first);
        }
        rows.add(row.build());
        return this;
    }

    /** A service's lines in the statement, as "participant concept amount". */
    public List<String> lines(Service service) {
        Field<StatementLine> amount = StatementLine.TABLE.field("monto_usd").orElseThrow();
        return month().statement().stream()
                .filter(line -> line.concept().service() == service)
                .map(line -> line.participant() + " " + line.concept().code() + " " + amount.valueOf(line))
                .toList();
    }

    /** A table of the month, as its CSV would have it. */
    public List<String> printed(String table) {
        return printed(Tables.named(table).orElseThrow().of(month())).toList();
    }

    /** The kinds of the month's findings. */
    public List<String> kinds() {
        return month().findings().stream().map(finding -> finding.kind().code()).toList();
    }

    public static <R> Stream<String> printed(Table<R> table) {
        return table.rows().stream()
                .map(row -> table.declaration().fields().stream()
                        .map(field -> field.plain(row, Texts.in(Language.ES)))
                        .collect(joining(",")));
    }

    /** The same POE in each of the {@code count} months before {@link #DAY}'s. */
    public TestCase monthlyPrices(int count, double price) {
        IntStream.rangeClosed(1, count)
                .forEach(back ->
                        with(MonthlyPrices.SHEET, "mes|poe", YearMonth.from(DAY).minusMonths(back) + "|" + price));
        return this;
    }

    public List<Row> rows() {
        return rows;
    }

    public Snapshot snapshot() {
        return Snapshot.EMPTY.with(Change.putting(rows));
    }

    public Review on(LocalDate day) {
        return new Review(snapshot(), new Span.OneDay(day));
    }

    public Review review() {
        return on(DAY);
    }

    public Review month() {
        return new Review(snapshot(), new Span.OneMonth(YearMonth.from(DAY)));
    }

    public static List<Finding> findings(Review review, String kind) {
        return review.findings().stream()
                .filter(finding -> finding.kind().code().equals(kind))
                .toList();
    }

    private TestCase add(Sheet sheet, LocalDate programme, String... lines) {
        List<String> names = List.of(lines[0].split("\\|", -1));
        for (int line = 1; line < lines.length; line++) {
            Row.Builder row = programme == null ? Row.of(sheet) : Row.programmed(sheet, Publication.daily(programme));
            String[] cells = lines[line].split("\\|", -1);
            for (int index = 0; index < cells.length; index++) {
                String name = names.get(index);
                Column<?> column = sheet.columns().stream()
                        .filter(each -> each.name().equals(name))
                        .findFirst()
                        .orElseThrow();
                try {
                    row.set(
                            column,
                            cells[index].isEmpty() ? null : column.parse(cells[index]),
                            new Origin.InCell(new Source("test.xlsx", "", sheet.name()), line, index));
                } catch (BadValue e) {
                    throw new IllegalArgumentException(lines[line], e);
                }
            }
            rows.add(row.build());
        }
        return this;
    }
}
