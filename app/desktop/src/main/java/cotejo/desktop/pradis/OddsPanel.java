package cotejo.desktop.pradis;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.pradis.Odds;
import cotejo.rules.pradis.PradisWeek;
import cotejo.rules.text.Message;
import java.util.IntSummaryStatistics;
import java.util.List;
import javafx.scene.control.Label;

/** Each unit's chance in a week and in a year, under what those chances assume. */
final class OddsPanel extends Panel<Odds> {
    private final Label scope = Controls.paragraph("", "figure-caveat");

    OddsPanel(Shell shell) {
        super(shell, "tab.odds", Odds.TABLE);
        scope.setId("odds-scope");
        addBelowSelectors(scope);
    }

    @Override
    protected List<Odds> draw(Results current, List<Odds> rows) {
        IntSummaryStatistics candidates = current.rows(PradisWeek.TABLE).stream()
                .mapToInt(PradisWeek::candidates)
                .summaryStatistics();
        Object count = candidates.getMin() == candidates.getMax()
                ? candidates.getMax()
                : Message.of("pradis.between")
                        .with("least", candidates.getMin())
                        .with("most", candidates.getMax());
        scope.setText(
                shell.word(Message.of("pradis.among").with("count", count)) + " " + shell.text("pradis.everyDraw"));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "probabilidad_semana";
    }
}
