package cotejo.workbooks.amm;

import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Grid;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The days that a weekly file gives. A redispatch may carry the whole week's dates, with zeros for the days before it
 * applies, and its name has its first day in force.
 */
final class WeekDays {
    private static final Pattern NAME = Pattern.compile("(?i)PDS[ _-]?REP(?:[ _-]?(\\d{8}))?[^/]*$");
    private static final int TITLE_ROWS = 6;

    private final List<GridPlace> given;
    private final NavigableSet<LocalDate> dates = new TreeSet<>();
    private final boolean redispatch;
    private final boolean whole;

    /** {@code headings} are the dates over the demand's periods. */
    WeekDays(List<GridPlace> headings, Periods periods, Optional<WeeklyEnergy> energy) throws Refusal {
        Grid demand = headings.get(0).grid();
        List<GridPlace> filled = headings.stream()
                .filter(day -> IntStream.range(0, periods.intervals().size())
                        .anyMatch(period -> periods.at(day, period).holdsAmount()))
                .filter(day ->
                        energy.map(sheet -> sheet.generatesOn(dateOf(day))).orElse(true))
                .toList();
        if (filled.isEmpty()) {
            throw new Refusal(List.of(headings.get(0).problem(Message.of("amm.emptyWeek"))));
        }
        LocalDate first = dateOf(filled.get(0));
        boolean fromSunday = first.equals(dateOf(headings.get(0))) && first.getDayOfWeek() == DayOfWeek.SUNDAY;
        Matcher name = NAME.matcher(demand.source().file());
        boolean named = name.find();
        LocalDate inForce = named ? FileDate.of(name.group(1)).orElse(first) : first;
        this.given =
                filled.stream().filter(day -> !dateOf(day).isBefore(inForce)).toList();
        if (given.isEmpty() || (inForce.isAfter(first) && !fromSunday)) {
            throw new Refusal(List.of(filled.get(0)
                    .problem(Message.of("amm.redispatchName")
                            .with("named", inForce)
                            .with("day", first))));
        }
        given.forEach(day -> dates.add(dateOf(day)));
        this.whole = given.size() == headings.size();
        this.redispatch = named
                || !fromSunday
                || Stream.concat(Stream.of(demand), energy.map(WeeklyEnergy::grid).stream())
                        .anyMatch(WeekDays::isTitledRedispatch);
    }

    Publication publication() {
        return new Publication(redispatch ? Publication.Kind.REDISPATCH : Publication.Kind.WEEKLY, dates.first());
    }

    /** Their headings in the demand's sheet. */
    List<GridPlace> given() {
        return given;
    }

    /** Those of another sheet's headings. */
    List<GridPlace> among(List<GridPlace> headings) {
        return isOrdinary()
                ? headings
                : headings.stream().filter(day -> dates.contains(dateOf(day))).toList();
    }

    record Stretch(LocalDate first, LocalDate last) {}

    /** The parts of a row's dates that fall on them. */
    List<Stretch> within(LocalDate first, LocalDate last) {
        if (isOrdinary() || last.isBefore(first)) {
            return List.of(new Stretch(first, last));
        }
        List<Stretch> parts = new ArrayList<>();
        for (LocalDate day : dates.subSet(first, true, last, true)) {
            boolean continues = !parts.isEmpty() && dates.contains(day.minusDays(1));
            parts.add(new Stretch(continues ? parts.remove(parts.size() - 1).first() : day, day));
        }
        return parts;
    }

    void tell(Report report) {
        if (!isOrdinary()) {
            report.notice(given.get(0)
                    .problem(Message.of(redispatch ? "amm.redispatch" : "amm.partOfWeek")
                            .with("days", List.copyOf(dates))));
        }
    }

    private boolean isOrdinary() {
        return whole && !redispatch;
    }

    private static boolean isTitledRedispatch(Grid grid) {
        return GridPlace.where(grid, label -> label.startsWith("reprogramacion") || label.startsWith("redespacho"))
                .stream()
                .anyMatch(title -> title.row() < TITLE_ROWS);
    }

    private static LocalDate dateOf(GridPlace heading) {
        return heading.date().orElseThrow();
    }
}
