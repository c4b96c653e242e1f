package cotejo.rules.state;

import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Term;
import cotejo.rules.text.Message;

/** The counts of hours that daily programmes give of a plant. */
public enum Tally {
    /** All those in which it is available, in maintenance or forced out. */
    COUNTED("term.countedHours", "why.countedHours"),
    NOT_RUN("term.hoursNotRun", "why.hoursNotRun"),
    FORCED("column.hif", "why.programmedHif"),
    MAINTENANCE("column.hmp", "why.programmedHmp"),
    DERATED("column.hed", "why.programmedHed"),
    /** Equivalent hours of available power under the maximum, for which the list gives no cause. */
    UNEXPLAINED("column.horas_sin_causa", "why.hoursWithNoCause");

    private final String name;
    private final String reading;

    Tally(String name, String reading) {
        this.name = name;
        this.reading = reading;
    }

    public Term term() {
        return new Term(name, Measure.HOURS);
    }

    Message reading() {
        return Message.of(reading);
    }
}
