package cotejo.workbooks.cells;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.OptionalInt;

/** Tells from the order of numbered hours whether 0 opens a day or closes one. */
final class HourZero {
    private LocalDateTime previous = LocalDateTime.MIN;
    private LocalDateTime earliest = LocalDateTime.MAX;
    private LocalDateTime latest = LocalDateTime.MIN;
    private boolean any;
    private boolean eachFollowsItsEvening = true;

    void observe(LocalDate day, int number) {
        LocalDateTime moment = day.atStartOfDay().plusHours(number);
        if (number == 0 && !moment.equals(previous)) {
            any = true;
            eachFollowsItsEvening &= previous.equals(moment.plusHours(23));
        }
        previous = moment;
        earliest = moment.isBefore(earliest) ? moment : earliest;
        latest = moment.isAfter(latest) ? moment : latest;
    }

    /** Where 0 is an hour 24, how many days before its own date that hour lies. */
    OptionalInt daysBack() {
        if (any && eachFollowsItsEvening) {
            return OptionalInt.of(0);
        }
        return any && earliest.getHour() == 1 && latest.getHour() == 0 ? OptionalInt.of(1) : OptionalInt.empty();
    }
}
