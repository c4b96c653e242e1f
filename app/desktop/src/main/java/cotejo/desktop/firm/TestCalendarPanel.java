package cotejo.desktop.firm;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.table.Compliance;
import cotejo.rules.testing.PlannedTest;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** How many units fall in each year of the test cycle, and how many of them have been tested. */
final class TestCalendarPanel extends Panel<PlannedTest> {
    private static final Map<Compliance, String> STYLES = new EnumMap<>(
            Map.of(Compliance.MET, Plot.colour(2), Compliance.IN_GRACE, "idle", Compliance.NOT_MET, Plot.colour(3)));

    private static final int MOST_NAMED = 10;

    private final Plot plot = addPlot("tests-calendar");

    TestCalendarPanel(Shell shell) {
        super(
                shell,
                "tab.testCalendar",
                PlannedTest.TABLE,
                "unidad",
                "anio_prueba",
                "motivo",
                "estado",
                "dias_operados",
                "ultima_prueba");
    }

    @Override
    protected List<PlannedTest> draw(Results current, List<PlannedTest> rows) {
        List<Integer> years = rows.stream()
                .map(PlannedTest::testYear)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
        plot.reset(shell.word(PlannedTest.TABLE), shell.text("axis.units"), "");
        Plot.wholeNumbers(plot.x());
        plot.ranking(years.stream().map(year -> year + "–" + (year + 1)).toList());
        for (int year : years) {
            List<PlannedTest> due = rows.stream()
                    .filter(row -> Objects.equals(row.testYear(), year))
                    .sorted(Comparator.comparing(PlannedTest::compliance))
                    .toList();
            due.forEach(row -> plot.rankedBar(
                            years.indexOf(year),
                            due.indexOf(row),
                            due.indexOf(row) + 0.85,
                            STYLES.getOrDefault(row.compliance(), "idle"))
                    .tip(describing(row, "unidad", "motivo", "estado"))
                    .linked(row, selecting(row)));
            if (due.size() <= MOST_NAMED) {
                due.forEach(row -> plot.label(
                        due.indexOf(row) + 0.05,
                        years.size() - 1 - years.indexOf(year) + 0.5,
                        shell.word(PlannedTest.TABLE.key().get(0).valueOf(row)),
                        true));
            }
        }
        STYLES.forEach((state, style) -> plot.key(style, shell.word(state)));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "anio_prueba";
    }

    @Override
    protected void follow(PlannedTest row) {
        plot.highlight(row);
    }
}
