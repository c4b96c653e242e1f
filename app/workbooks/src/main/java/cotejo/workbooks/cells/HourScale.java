package cotejo.workbooks.cells;

import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Interval;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides, from all the hours of a column or a heading row, which interval each one names. */
public final class HourScale {
    private final BitSet ordinals = new BitSet();
    private final HourZero zeros = new HourZero();
    private int step = 60;
    private boolean timed;
    private boolean reachesMidnight;
    private boolean midnightAfterEvening;
    private LocalDateTime earliest = LocalDateTime.MAX;
    private LocalDateTime latest = LocalDateTime.MIN;
    private LocalDateTime previous = LocalDateTime.MIN;
    private @Nullable LocalDate firstDay;
    private boolean started;
    private boolean deferred;

    /** An interval of the row's own day or, with {@code dayShift} −1, of the day before. */
    public record Slot(int dayShift, Interval interval) {
        public int hour() {
            return interval.start() / 60 + 1;
        }

        /** By whole hours, so that it stays within one. */
        public Slot later(int minutes) {
            int start = interval.start() + minutes;
            int within = Math.floorMod(start, Interval.MINUTES_PER_DAY);
            return minutes == 0
                    ? this
                    : new Slot(
                            dayShift + Math.floorDiv(start, Interval.MINUTES_PER_DAY),
                            new Interval(within, within + interval.minutes()));
        }
    }

    /** Call for every label, in the file's order, before any {@link #slot}. */
    public void observe(LocalDate day, HourLabel label) {
        if (label instanceof HourLabel.Ordinal ordinal) {
            ordinals.set(ordinal.number());
            zeros.observe(day, ordinal.number());
        } else if (label instanceof HourLabel.Time time) {
            LocalDateTime moment = day.atStartOfDay().plusMinutes(time.minutes());
            timed = true;
            step = time.minutes() % 60 == 0 ? step : Math.min(step, time.minutes() % 30 == 0 ? 30 : 15);
            reachesMidnight |= time.minutes() == Interval.MINUTES_PER_DAY;
            if (!started) {
                firstDay = time.minutes() == 0 ? null : day;
                started = true;
            }
            // 01:00 … 23:00, 00:00 under one date: the last may be that day's first hour or its last.
            midnightAfterEvening |= time.minutes() == 0
                    && day.equals(firstDay)
                    && previous.toLocalDate().equals(day)
                    && previous.getHour() == 23
                    && !earliest.equals(moment);
            earliest = moment.isBefore(earliest) ? moment : earliest;
            latest = moment.isAfter(latest) ? moment : latest;
            previous = moment;
        }
    }

    public boolean countsFromZero() {
        return ordinals.get(0) && !endsWithZero();
    }

    /** Whether hour 0 stands for hour 24. */
    public boolean endsWithZero() {
        return !ordinals.get(24) && zeros.daysBack().isPresent();
    }

    /** The minutes between clock times. */
    public int step() {
        return step;
    }

    /** For a caller that has weighed the span of the times with other evidence: from now on only the answer counts. */
    public void defer() {
        deferred = true;
    }

    /** Empty when no label is a clock time, or nothing settles what they name. */
    public Optional<Answers.ClockMark> clockMark(Answers answers) {
        if (!timed) {
            return Optional.empty();
        } else if (deferred) {
            return Optional.ofNullable(answers.clockMark());
        }
        boolean opensAtMidnight = earliest.toLocalTime().equals(LocalTime.MIDNIGHT);
        boolean closesAtMidnight = latest.toLocalTime().equals(LocalTime.MIDNIGHT);
        if (!opensAtMidnight
                && (reachesMidnight
                        || (closesAtMidnight
                                && earliest.minusMinutes(step).toLocalTime().equals(LocalTime.MIDNIGHT)))) {
            return Optional.of(Answers.ClockMark.END);
        } else if (opensAtMidnight
                && !reachesMidnight
                && !midnightAfterEvening
                && latest.plusMinutes(step).toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return Optional.of(Answers.ClockMark.START);
        }
        return Optional.ofNullable(answers.clockMark());
    }

    public Slot slot(HourLabel label, Answers answers) throws BadValue {
        if (label instanceof HourLabel.Range range) {
            return new Slot(0, range.interval());
        } else if (label instanceof HourLabel.Ordinal ordinal) {
            if (ordinals.get(0) && ordinals.get(24)) {
                if (ordinal.number() == 0) {
                    throw new BadValue(Message.of("read.hoursMixed"));
                }
                return new Slot(0, Interval.HOURS.get(ordinal.number() - 1));
            }
            if (ordinal.number() == 0 && endsWithZero()) {
                return new Slot(-zeros.daysBack().orElseThrow(), Interval.HOURS.get(23));
            }
            return new Slot(0, Interval.HOURS.get(ordinal.number() - (countsFromZero() ? 0 : 1)));
        }
        int minutes = ((HourLabel.Time) label).minutes();
        if (minutes % 15 != 0) {
            throw new BadValue(Message.of("read.notQuarter"));
        }
        Answers.ClockMark mark = clockMark(answers).orElseThrow(() -> new BadValue(Message.of(Answers.CLOCK_QUESTION)));
        int start = mark == Answers.ClockMark.START ? minutes : minutes - step;
        int within = Math.floorMod(start, Interval.MINUTES_PER_DAY);
        return new Slot(
                midnightAfterEvening && start < 0 ? 0 : Math.floorDiv(start, Interval.MINUTES_PER_DAY),
                new Interval(within, within + step));
    }
}
