package cotejo.rules.calendar;

import cotejo.rules.explain.Clause;
import cotejo.rules.explain.NormText;
import cotejo.rules.inputs.WorkingDays;
import cotejo.rules.market.BusinessDays;
import cotejo.rules.market.Deadline;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** When each deadline falls. One set in days runs to the end of its day, and moves for no holiday unless its clause counts business days. */
final class Timetable {
    /** Those whose clause says "before", and that are missed on the stroke. */
    static final Set<Deadline> BEFORE = Collections.unmodifiableSet(EnumSet.of(
            Deadline.RESERVOIR_OUTLOOK,
            Deadline.WEEKLY_DATA,
            Deadline.RRO_OFFER,
            Deadline.RRA_OFFER,
            Deadline.WEEKLY_HYDRO_REQUEST,
            Deadline.DAILY_DATA,
            Deadline.DAILY_HYDRO_REQUEST,
            Deadline.EXPORTABLE_POWER,
            Deadline.REGIONAL_OFFERS,
            Deadline.TO_REGIONAL_OPERATOR));

    private Timetable() {}

    static Recurrence recurrenceOf(Deadline deadline) {
        return switch (deadline) {
            case DEMAND_DECLARATION,
                    YEARLY_DATA,
                    POND_REPORT,
                    INTERRUPTIBLE_ENABLING,
                    PROVISIONAL_PROGRAMME,
                    PROGRAMME_COMMENTS,
                    FINAL_PROGRAMME,
                    CHANGES,
                    REGIONAL_MAINTENANCE_PLAN,
                    PROVISIONAL_REVISION,
                    REVISION_COMMENTS,
                    FINAL_REVISION,
                    RESERVOIR_OUTLOOK -> Recurrence.YEAR;
            case DEMAND_CHECK,
                    DEMAND_CLARIFICATION,
                    DEMAND_REPORT,
                    DEMAND_RULING,
                    AFTER_LATE_REGIONAL,
                    REGIONAL_MAINTENANCE,
                    MODEL_OBJECTION,
                    PROGRAMME_OBJECTION,
                    INFLOW_CHANGE,
                    HYDRO_COMPLAINT,
                    HYBRID_EXPLANATION,
                    TEST_READINGS,
                    POSTPONED_TEST,
                    RETEST,
                    SHORTFALL,
                    RRO_APPLICATION,
                    TELEMETRY_REPORT -> Recurrence.EVENT;
            case WEEKLY_DATA, RRO_OFFER, RRA_OFFER, AGC_VALUES, WEEKLY_HYDRO_REQUEST, WEEKLY_PROGRAMME ->
                Recurrence.WEEK;
            case DAILY_DATA,
                    DAILY_HYDRO_REQUEST,
                    EXPORTABLE_POWER,
                    PRICE_UPDATE,
                    REGIONAL_OFFERS,
                    TO_REGIONAL_OPERATOR,
                    DAILY_PROGRAMME,
                    DAILY_REPORT -> Recurrence.DAY;
        };
    }

    /** {@code at} is the start of the seasonal year, the week or the day that it is for, or the event from which it runs. */
    static LocalDateTime due(Deadline deadline, LocalDateTime at, WorkingDays days) {
        return switch (deadline) {
            case DEMAND_DECLARATION ->
                endOf(at.toLocalDate().withMonth(12).withDayOfMonth(15).minusYears(1));
            case DEMAND_CHECK, DEMAND_RULING -> endOf(days.after(at.toLocalDate(), 15));
            case DEMAND_CLARIFICATION -> endOf(days.after(at.toLocalDate(), 9));
            case DEMAND_REPORT -> endOf(days.after(at.toLocalDate(), 8));
            case YEARLY_DATA, POND_REPORT -> endOf(at.toLocalDate().withMonth(1).withDayOfMonth(15));
            case INTERRUPTIBLE_ENABLING -> endOf(at.toLocalDate().withMonth(2).withDayOfMonth(1));
            case PROVISIONAL_PROGRAMME -> endOf(at.toLocalDate().withMonth(3).withDayOfMonth(1));
            case PROGRAMME_COMMENTS -> endOf(at.toLocalDate().withMonth(3).withDayOfMonth(21));
            case FINAL_PROGRAMME -> endOf(at.toLocalDate().withMonth(4).withDayOfMonth(1));
            case CHANGES, REGIONAL_MAINTENANCE_PLAN -> endOf(days.lastOf(YearMonth.of(at.getYear(), 7)));
            case PROVISIONAL_REVISION -> endOf(days.lastOf(YearMonth.of(at.getYear(), 8)));
            case REVISION_COMMENTS ->
                endOf(days.lastOf(YearMonth.of(at.getYear(), 8)).plusDays(20));
            case FINAL_REVISION -> endOf(days.lastOf(YearMonth.of(at.getYear(), 9)));
            case RESERVOIR_OUTLOOK ->
                at.withMonth(11)
                        .with(TemporalAdjusters.firstInMonth(DayOfWeek.WEDNESDAY))
                        .withHour(14);
            case WEEKLY_DATA, RRO_OFFER, RRA_OFFER -> BusinessDays.weeklyDeadline(at.toLocalDate());
            case AGC_VALUES -> at.plusDays(-4).withHour(15);
            case WEEKLY_HYDRO_REQUEST -> at.plusDays(-2).withHour(10);
            case WEEKLY_PROGRAMME -> at.plusDays(-2).withHour(15);
            case DAILY_DATA -> at.plusDays(-1).withHour(8).withMinute(30);
            case DAILY_HYDRO_REQUEST -> at.plusDays(-1).withHour(10);
            case EXPORTABLE_POWER -> at.plusDays(-1).withHour(11);
            case PRICE_UPDATE, REGIONAL_OFFERS -> at.plusDays(-1).withHour(12);
            case TO_REGIONAL_OPERATOR -> at.plusDays(-1).withHour(13);
            case DAILY_PROGRAMME -> at.plusDays(-1).withHour(19);
            case DAILY_REPORT -> at.plusDays(1).withHour(15);
            case AFTER_LATE_REGIONAL, PROGRAMME_OBJECTION -> at.plusHours(2);
            case REGIONAL_MAINTENANCE -> endOf(at.toLocalDate().minusDays(20));
            case MODEL_OBJECTION, RRO_APPLICATION -> endOf(days.after(at.toLocalDate(), 10));
            case INFLOW_CHANGE -> at.minusHours(1);
            case HYDRO_COMPLAINT -> endOf(at.toLocalDate().plusDays(1));
            case HYBRID_EXPLANATION -> endOf(days.after(at.toLocalDate(), 3));
            case TEST_READINGS -> endOf(days.after(at.toLocalDate(), 2));
            case POSTPONED_TEST -> endOf(at.toLocalDate().plusMonths(3));
            case RETEST -> endOf(at.toLocalDate().plusMonths(12));
            case SHORTFALL -> endOf(at.toLocalDate().plusMonths(6));
            case TELEMETRY_REPORT -> endOf(at.toLocalDate().plusDays(2));
        };
    }

    static Clause clauseOf(Deadline deadline) {
        return switch (deadline) {
            case DEMAND_DECLARATION -> NormText.NCC2_2008.clause("2.6.1");
            case DEMAND_CHECK, DEMAND_CLARIFICATION, DEMAND_REPORT, DEMAND_RULING -> NormText.NCC2_2008.clause("2.6.4");
            case YEARLY_DATA -> NormText.NCC1_2008.clause("1.2.3.1");
            case POND_REPORT -> NormText.NCC1_2008.clause("A1.2.2.5.4");
            case INTERRUPTIBLE_ENABLING -> NormText.NCC1_2008.clause("1.2.3.3");
            case PROVISIONAL_PROGRAMME -> NormText.NCC1_2008.clause("1.2.6.1");
            case PROGRAMME_COMMENTS -> NormText.NCC1_2008.clause("1.2.6.3");
            case FINAL_PROGRAMME -> NormText.NCC1_2008.clause("1.2.7");
            case CHANGES -> NormText.NCC1_2008.clause("1.2.8.1");
            case REGIONAL_MAINTENANCE_PLAN -> NormText.NCC1_2008.clause("1.2.3.1 c");
            case PROVISIONAL_REVISION -> NormText.NCC1_2008.clause("1.2.8.2");
            case REVISION_COMMENTS -> NormText.NCC1_2008.clause("1.2.8.3");
            case FINAL_REVISION -> NormText.NCC1_2008.clause("1.2.8.4");
            case RESERVOIR_OUTLOOK -> NormText.NCC1_2008.clause("1.3.3 c");
            case WEEKLY_DATA -> NormText.NCC1_2008.clause("1.3.3");
            case RRO_OFFER -> NormText.NCC8_2020.clause("A.8.1.1.7 c");
            case RRA_OFFER -> NormText.NCC8_2021.clause("A.8.3.4");
            case AGC_VALUES -> NormText.NCC8_2020.clause("A.8.1.1.7 e");
            case WEEKLY_HYDRO_REQUEST -> NormText.NCC1_2008.clause("A1.2.5");
            case WEEKLY_PROGRAMME -> NormText.NCC1_2008.clause("1.3.4.1");
            case DAILY_DATA, REGIONAL_OFFERS -> NormText.NCC1_2008.clause("1.4.3");
            case DAILY_HYDRO_REQUEST, INFLOW_CHANGE -> NormText.NCC1_2008.clause("A1.2.6");
            case EXPORTABLE_POWER -> NormText.NCC1_2008.clause("1.4.5.1 b");
            case PRICE_UPDATE -> NormText.NCC1_2008.clause("1.4.5.1 d");
            case TO_REGIONAL_OPERATOR -> NormText.NCC1_2008.clause("1.4.5.1 e");
            case DAILY_PROGRAMME, AFTER_LATE_REGIONAL -> NormText.NCC1_2008.clause("1.4.5.1 h");
            case DAILY_REPORT -> NormText.NCC1_2008.clause("1.7.1");
            case REGIONAL_MAINTENANCE -> NormText.NCC1_2008.clause("1.3.3 g");
            case MODEL_OBJECTION -> NormText.NCC1_2008.clause("A1.2.3.1.6");
            case PROGRAMME_OBJECTION -> NormText.NCC1_2008.clause("A1.2.5, A1.2.6");
            case HYDRO_COMPLAINT -> NormText.NCC1_2008.clause("A1.2.9");
            case HYBRID_EXPLANATION -> NormText.NCC1_2008.clause("A1.2.11");
            case TEST_READINGS -> NormText.NCC2_2008.clause("2.4.2");
            case POSTPONED_TEST -> NormText.NCC2_2008.clause("2.3.4");
            case RETEST -> NormText.NCC2_2008.clause("2.3.6.1");
            case SHORTFALL -> NormText.NCC2_2008.clause("2.2.5");
            case RRO_APPLICATION -> NormText.NCC8_2020.clause("A.8.1.2.2");
            case TELEMETRY_REPORT -> NormText.NCC8_2013.clause("A.8.2.2–A.8.2.7");
        };
    }

    private static LocalDateTime endOf(LocalDate day) {
        return day.atTime(23, 59);
    }
}
