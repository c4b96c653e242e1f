package cotejo.desktop.pradis;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.pradis.Candidate;
import cotejo.rules.table.Field;
import java.util.List;
import java.util.Set;
import javafx.scene.control.Label;

/** Each week's criteria, under a warning when they come from programmes alone. */
final class CriteriaPanel extends Panel<Candidate> {
    private final Label caveat;

    CriteriaPanel(Shell shell) {
        super(shell, "tab.criteria", Candidate.TABLE);
        caveat = Controls.paragraph(shell.text("finding.pradis_indicativo"), "figure-caveat");
        caveat.setId("criteria-caveat");
        addBelowSelectors(caveat);
    }

    @Override
    protected List<Candidate> draw(Results current, List<Candidate> rows) {
        boolean indicative = rows.stream().anyMatch(row -> row.indication() != null);
        Controls.setShown(caveat, indicative);
        showColumns(Candidate.TABLE.fields().stream()
                .map(Field::name)
                .filter(name -> indicative || !Set.of("base", "dias", "nota").contains(name))
                .toList());
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "horas_no_operadas";
    }
}
