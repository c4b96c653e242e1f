package cotejo.workbooks.own;

import cotejo.rules.inputs.Common;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Interval;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.cells.DateReader;
import cotejo.workbooks.cells.HourLabel;
import cotejo.workbooks.cells.HourScale;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.cells.Stamp;
import cotejo.workbooks.cells.Zones;
import cotejo.workbooks.grid.Cell;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one place where a line's date and hour become an interval of a market day. It looks at all of them before it reads any. */
final class Timeline {
    private static final LocalDate ANY_DAY = LocalDate.of(2000, 1, 1);
    private static final int LINES_SAMPLED = 5_000;
    private static final int QUARTER = 15;

    private final Grid grid;
    private final @Nullable Binding hour;
    private final DateReader dates;
    private final boolean stamped;
    private final HourScale hours = new HourScale();

    /** The same stamps by Guatemala's clock, since the days that a file spans whole may be either's. */
    private final HourScale local = new HourScale();

    private final Set<Answers.ClockMark> shownByHours = EnumSet.noneOf(Answers.ClockMark.class);
    private final Map<Cell, Optional<HourLabel>> labels = new HashMap<>();
    private final Map<Cell, Optional<Stamp>> stamps = new HashMap<>();
    private final Answers answers;
    private boolean rounded;

    /** A date and the interval that goes with it. */
    record Moment(LocalDate day, HourScale.Slot slot) {}

    Timeline(Grid grid, Layout layout, List<Line> data, ColumnReaders readers, Answers given, Report report) {
        this.grid = grid;
        Binding day = layout.shared(Common.DAY).orElse(null);
        this.hour = layout.shared(Common.HOUR).orElse(null);
        this.dates = (day == null ? readers.ofHeadings() : readers.of(day)).dates();
        this.stamped = layout.stamped()
                || (day != null
                        && hour != null
                        && data.stream()
                                .limit(LINES_SAMPLED)
                                .flatMap(line -> stampAt(line, day).stream())
                                .anyMatch(stamp -> Stream.of(stamp.written(), stamp.local())
                                        .noneMatch(time -> time.toLocalTime().equals(LocalTime.MIDNIGHT))));
        layout.fixed(Common.HOUR)
                .forEach(heading -> labelOf(heading.cell()).ifPresent(label -> observe(ANY_DAY, label, dates.zone())));
        for (Line line : stamped || hour != null ? data : List.<Line>of()) {
            observe(line, day == null ? Optional.empty() : stampAt(line, day));
        }
        Set<Answers.ClockMark> shown = shownByHours.size() == 1
                ? shownByHours
                : Stream.of(hours, local)
                        .flatMap(scale -> scale.clockMark(Answers.NONE).stream())
                        .collect(Collectors.toSet());
        hours.defer();
        this.answers = new Answers(null, shown.size() == 1 ? shown.iterator().next() : given.clockMark());
        reportChoices(report);
    }

    /** Whether the date column gives the time too. An hour column beside it must then agree. */
    boolean isStamped() {
        return stamped;
    }

    /** Nothing unless the intervals are named by clock times. */
    Optional<DayProfiles.Stamping> stamping() {
        return hours.clockMark(answers).map(mark -> new DayProfiles.Stamping(mark, hours.step()));
    }

    HourScale.Slot slot(Cell cell) throws BadValue {
        return inMarketTime(hours.slot(label(cell), answers), dates.zone());
    }

    Moment moment(Cell cell, Line line) throws BadValue {
        Stamp stamp = dates.stamp(cell);
        HourLabel.Time time = timeOf(stamp);
        HourScale.Slot slot = hours.slot(time, answers);
        if (hour != null && !agrees(label(grid.shownAt(line, hour.index())), time, slot)) {
            throw new BadValue(Message.of("read.stampDisagrees")
                    .with("time", stamp.written())
                    .with("value", grid.shownAt(line, hour.index()).written()));
        }
        return new Moment(dayOf(stamp, time), inMarketTime(slot, stamp.zone()));
    }

    private void observe(Line line, Optional<Stamp> stamp) {
        Optional<HourLabel> label = hour == null ? Optional.empty() : labelOf(grid.shownAt(line, hour.index()));
        if (!stamped) {
            label.ifPresent(each ->
                    observe(stamp.map(day -> day.written().toLocalDate()).orElse(ANY_DAY), each, dates.zone()));
        } else if (stamp.isPresent()) {
            HourLabel.Time time = timeOf(stamp.get());
            observe(dayOf(stamp.get(), time), time, stamp.get().zone());
            label.flatMap(each -> markShown(each, time.minutes())).ifPresent(shownByHours::add);
        }
    }

    private void observe(LocalDate day, HourLabel label, ZoneOffset zone) {
        hours.observe(day, label);
        if (label instanceof HourLabel.Time time && !zone.equals(Zones.MARKET)) {
            LocalDateTime here = new Stamp(day.atStartOfDay().plusMinutes(time.minutes()), zone).local();
            local.observe(
                    here.toLocalDate(), new HourLabel.Time(here.toLocalTime().toSecondOfDay() / 60));
        }
    }

    private static Optional<Answers.ClockMark> markShown(HourLabel label, int minutes) {
        if (label instanceof HourLabel.Range range) {
            return Optional.of(range.interval().start() == minutes ? Answers.ClockMark.START : Answers.ClockMark.END);
        } else if (label instanceof HourLabel.Ordinal ordinal && minutes == 60 * (ordinal.number() - 1)) {
            return Optional.of(Answers.ClockMark.START);
        }
        return label.equals(new HourLabel.Ordinal(24)) && minutes == 0
                ? Optional.of(Answers.ClockMark.END)
                : Optional.empty();
    }

    private static boolean agrees(HourLabel label, HourLabel.Time time, HourScale.Slot slot) {
        if (label instanceof HourLabel.Range range) {
            return range.interval().minutesWithin(slot.interval())
                    == slot.interval().minutes();
        } else if (label instanceof HourLabel.Ordinal ordinal) {
            return ordinal.number() == slot.hour() || ordinal.number() == time.minutes() / 60 % 24;
        }
        return (((HourLabel.Time) label).minutes() - time.minutes()) % Interval.MINUTES_PER_DAY == 0;
    }

    private static HourScale.Slot inMarketTime(HourScale.Slot slot, ZoneOffset zone) throws BadValue {
        if (Stamp.minutesToLocal(zone) % 60 != 0) {
            throw new BadValue(Message.of("read.badZone").with("value", Zones.name(zone)));
        }
        return slot.later(Stamp.minutesToLocal(zone));
    }

    private Optional<Stamp> stampAt(Line line, Binding day) {
        return stamps.computeIfAbsent(grid.shownAt(line, day.index()), cell -> {
            try {
                return Optional.of(dates.stamp(cell));
            } catch (BadValue e) {
                // It is reported when its row is read.
                return Optional.empty();
            }
        });
    }

    private HourLabel label(Cell cell) throws BadValue {
        return labelOf(cell)
                .orElseThrow(() -> new BadValue(
                        cell.isBlank()
                                ? Message.of("bad.blank")
                                : Message.of("read.badHour").with("value", cell.written())));
    }

    private Optional<HourLabel> labelOf(Cell cell) {
        return labels.computeIfAbsent(
                cell,
                absent -> HourLabel.of(cell)
                        .map(label -> label instanceof HourLabel.Time time ? snapped(60 * time.minutes()) : label));
    }

    private HourLabel.Time timeOf(Stamp stamp) {
        return new HourLabel.Time(
                snapped(stamp.written().toLocalTime().toSecondOfDay()).minutes() % Interval.MINUTES_PER_DAY);
    }

    /** A stamp just short of midnight is the next day's first moment. */
    private static LocalDate dayOf(Stamp stamp, HourLabel.Time time) {
        return stamp.written()
                .toLocalDate()
                .plusDays(time.minutes() == 0 && stamp.written().getHour() == 23 ? 1 : 0);
    }

    /** Meters and dragged series miss the quarter hour by seconds, and 23:59 closes a day. */
    private HourLabel.Time snapped(int seconds) {
        int quarter = QUARTER * Math.round(seconds / (60f * QUARTER));
        int off = Math.abs(seconds - 60 * quarter);
        rounded |= off > 1 && off <= 60;
        return new HourLabel.Time(off <= 60 ? quarter : seconds / 60);
    }

    /** Whatever was read in other than the standard way is said, so that nothing is repaired in silence. */
    private void reportChoices(Report report) {
        Stream.of(
                        hours.countsFromZero() ? "read.hoursFromZero" : null,
                        hours.endsWithZero() ? "read.zeroCloses" : null,
                        rounded ? "read.rounded" : null,
                        hours.clockMark(answers)
                                .map(mark -> mark == Answers.ClockMark.START ? "read.clockStart" : "read.clockEnd")
                                .orElse(null))
                .filter(Objects::nonNull)
                .forEach(key -> report.notice(grid.problem(Message.of(key))));
    }
}
