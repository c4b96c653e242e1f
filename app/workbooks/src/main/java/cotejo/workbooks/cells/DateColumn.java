package cotejo.workbooks.cells;

import cotejo.rules.explain.Origin;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Problem;
import cotejo.rules.text.Message;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Judges the dates of a column, or of a row of headings, together: what each alone would let pass shows in the series. */
public final class DateColumn {
    private static final int MONTHS = 12;
    private static final int LEAST_SCATTERED = 3;
    private static final int DAYS_APART = 180;

    private final Grid grid;
    private final Report report;
    private final Map<Cell, Origin> cells = new LinkedHashMap<>();

    private record Dated(Cell cell, Origin origin, LocalDateTime time, ZoneOffset zone) {
        LocalDate day() {
            return time.toLocalDate();
        }

        LocalDate swapped() {
            return DateReader.swapped(time).toLocalDate();
        }
    }

    public DateColumn(Grid grid, Report report) {
        this.grid = grid;
        this.report = report;
    }

    public void observe(Cell cell, int row, int column) {
        if (!cell.isBlank()) {
            cells.computeIfAbsent(cell, absent -> grid.origin(row, column));
        }
    }

    /** {@code hourly}: the dates are those of a series, whose days follow one another. Returns the reader to use. */
    public CellReader settle(CellReader reader, boolean hourly, Answers answers) {
        DateReader dates = reader.dates();
        List<Dated> all = read(dates);
        List<Dated> serials =
                all.stream().filter(each -> each.cell().isNumeric()).toList();
        List<Dated> typed = all.stream()
                .filter(each -> DateText.isNumeric(each.cell().text()))
                .toList();
        all.stream()
                .filter(each ->
                        !each.zone().equals(Zones.MARKET) && !each.zone().equals(dates.zone()))
                .findFirst()
                .ifPresent(each -> report.notice(new Problem(
                        each.origin(), Message.of("read.zoneConverted").with("zone", Zones.name(each.zone())))));
        if (isHalfSwapped(serials, typed)) {
            Dated first = firstToMove(serials);
            report.refuse(new Problem(
                    first.origin(),
                    Message.of("read.halfSwapped")
                            .with("day", first.day())
                            .with("other", first.swapped())
                            .with("text", typed.get(0).origin())));
        } else if (hourly
                && typed.isEmpty()
                && days(serials, Dated::day).size() >= LEAST_SCATTERED
                && isScattered(serials)
                && answers.dateOrder() != Answers.DateOrder.DMY) {
            Dated first = firstToMove(serials);
            if (answers.dateOrder() == Answers.DateOrder.MDY) {
                report.notice(new Problem(first.origin(), Message.of("read.unswapped")));
                return reader.reading(dates.swapping());
            }
            report.refuse(new Problem(
                    first.origin(),
                    Message.of(Answers.SWAP_QUESTION).with("day", first.day()).with("other", first.swapped())));
        } else if (hourly && !reader.knowsDateOrder() && isScattered(typed)) {
            Dated first = firstToMove(typed);
            report.refuse(new Problem(
                    first.origin(),
                    Message.of(Answers.DATES_QUESTION)
                            .with("value", first.cell().text())));
        } else if (hourly) {
            noticeStrays(all);
        }
        return reader;
    }

    private List<Dated> read(DateReader dates) {
        List<Dated> read = new ArrayList<>();
        cells.forEach((cell, origin) -> {
            try {
                Stamp stamp = dates.stamp(cell);
                read.add(new Dated(cell, origin, stamp.written(), stamp.zone()));
            } catch (BadValue e) {
                // It is reported when its row is read.
            }
        });
        return read;
    }

    /** An Excel set to the other order makes dates of days 1 to 12, in the wrong months, and leaves the rest as text. */
    private static boolean isHalfSwapped(List<Dated> serials, List<Dated> typed) {
        if (typed.isEmpty()
                || !canSwap(serials)
                || typed.stream().anyMatch(each -> each.time().getDayOfMonth() <= MONTHS)) {
            return false;
        }
        NavigableSet<LocalDate> known = days(typed, Dated::day);
        return distance(days(serials, Dated::swapped), known) < distance(days(serials, Dated::day), known);
    }

    private static long distance(Set<LocalDate> days, NavigableSet<LocalDate> known) {
        return days.stream()
                .mapToLong(day -> Math.max(
                        0,
                        Math.max(
                                ChronoUnit.DAYS.between(day, known.first()),
                                ChronoUnit.DAYS.between(known.last(), day))))
                .sum();
    }

    /** Whether the dates keep closer together with day and month exchanged. */
    private static boolean isScattered(List<Dated> dates) {
        NavigableSet<LocalDate> read = days(dates, Dated::day);
        NavigableSet<LocalDate> swapped = days(dates, Dated::swapped);
        return canSwap(dates)
                && read.size() > 1
                && (followed(swapped) > followed(read)
                        || YearMonth.from(swapped.first()).equals(YearMonth.from(swapped.last())));
    }

    private static boolean canSwap(List<Dated> dates) {
        return dates.stream().allMatch(each -> each.time().getDayOfMonth() <= MONTHS)
                && dates.stream().anyMatch(each -> !each.swapped().equals(each.day()));
    }

    private static long followed(Set<LocalDate> days) {
        return days.stream().filter(day -> days.contains(day.plusDays(1))).count();
    }

    private static Dated firstToMove(List<Dated> dates) {
        return dates.stream()
                .filter(each -> !each.swapped().equals(each.day()))
                .findFirst()
                .orElseThrow();
    }

    private void noticeStrays(List<Dated> dates) {
        NavigableSet<LocalDate> days = days(dates, Dated::day);
        Predicate<LocalDate> alone = day ->
                days.subSet(day.minusDays(DAYS_APART), day.plusDays(DAYS_APART)).size() == 1;
        Set<LocalDate> strays = days.stream()
                .filter(alone)
                .skip(days.stream().allMatch(alone) ? 1 : 0)
                .collect(Collectors.toCollection(HashSet::new));
        dates.stream()
                .filter(each -> strays.remove(each.day()))
                .forEach(each -> report.notice(
                        new Problem(each.origin(), Message.of("read.strayDate").with("value", each.day()))));
    }

    private static NavigableSet<LocalDate> days(List<Dated> dates, Function<Dated, LocalDate> reading) {
        return dates.stream().map(reading).collect(Collectors.toCollection(TreeSet::new));
    }
}
