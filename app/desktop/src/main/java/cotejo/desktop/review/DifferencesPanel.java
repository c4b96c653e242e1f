package cotejo.desktop.review;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.explain.Measure;
import cotejo.rules.filing.FiledDifference;
import cotejo.rules.filing.Root;
import cotejo.rules.filing.Suspect;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javafx.scene.Node;
import org.apache.commons.lang3.StringUtils;
import org.kordamp.ikonli.feather.Feather;

/** The filed and the computed figures side by side, with the money behind each root. */
final class DifferencesPanel extends Panel<FiledDifference> {
    private static final int MOST_BARS = 7;
    private static final int LONGEST_LABEL = 70;

    private final Plot plot = addPlot("review-roots");
    private int compared;

    DifferencesPanel(Shell shell) {
        super(
                shell,
                "tab.differences",
                FiledDifference.TABLE,
                "clave",
                "informado",
                "calculado",
                "diferencia",
                "causa",
                "tabla",
                "columna",
                "raiz",
                "celda");
        Node decide = Controls.button(
                shell.texts(),
                "summary.decide",
                Feather.EDIT_3,
                () -> shell.goTo(Place.InTable.deciding(
                        grid.selected()
                                .map(row -> row.root().finding().subject())
                                .orElse(""),
                        null)));
        decide.setId("differences-decide");
        grid.addTools(decide);
    }

    @Override
    protected boolean drawsWithNoRows() {
        return compared > 0;
    }

    @Override
    protected List<FiledDifference> rowsOf(Results current) {
        compared = current.audit().diagnosis().compared();
        return super.rowsOf(current);
    }

    @Override
    protected boolean isAbout(FiledDifference row, String subject) {
        return row.figure().key().toString().equals(subject)
                || row.figure().key().key().equals(subject);
    }

    @Override
    protected List<FiledDifference> draw(Results current, List<FiledDifference> rows) {
        List<Root> roots = current.audit().diagnosis().roots();
        Predicate<Root> unexplained = root -> root.hypothesis().suspect() == Suspect.UNEXPLAINED;
        tiles.add(
                Message.of("tile.differing"),
                shell.word(Message.of("tile.outOf")
                        .with("count", (double) rows.size())
                        .with("all", (double) compared)),
                "",
                "",
                () -> grid.select(row -> true, mainColumn()));
        tiles.add(
                Message.of("tile.roots"),
                Numerals.fixed(roots.size(), 0),
                "",
                "",
                () -> grid.select(row -> true, "causa"));
        tiles.add(
                Suspect.UNEXPLAINED,
                Numerals.fixed((double) roots.stream().filter(unexplained).count(), 0),
                "",
                "",
                () -> grid.select(row -> unexplained.test(row.root()), "causa"));

        List<Map.Entry<Root, Double>> priced = roots.stream()
                .flatMap(root -> root.finding().atStake().result().map(amount -> Map.entry(root, amount)).stream())
                .sorted(Map.Entry.<Root, Double>comparingByValue().reversed())
                .toList();
        List<Map.Entry<Root, Double>> drawn = priced.stream().limit(MOST_BARS).toList();
        plot.reset(
                shell.word(
                        rows.isEmpty()
                                ? Message.of("plot.noDifferences")
                                : Plot.largest(Message.of("plot.roots"), drawn.size(), roots.size())),
                shell.word(Measure.USD),
                "");
        plot.ranking(drawn.stream()
                .map(each ->
                        StringUtils.abbreviateMiddle(shell.word(each.getKey().shownKey()), "…", LONGEST_LABEL))
                .toList());
        for (int rank = 0; rank < drawn.size(); rank++) {
            Root root = drawn.get(rank).getKey();
            plot.rankedBar(
                            rank,
                            0,
                            drawn.get(rank).getValue(),
                            style(root.hypothesis().suspect()))
                    .tip(() -> shell.word(root.hypothesis().account()))
                    .linked(root.subject(), () -> grid.select(row -> isAbout(row, root.subject()), "causa"));
        }
        drawn.stream()
                .map(each -> each.getKey().hypothesis().suspect())
                .distinct()
                .forEach(suspect -> plot.key(style(suspect), shell.word(suspect)));
        return rows;
    }

    @Override
    protected String mainColumn() {
        return "causa";
    }

    @Override
    protected void follow(FiledDifference row) {
        plot.highlight(row.root().subject());
    }

    private static String style(Suspect suspect) {
        return suspect == Suspect.UNEXPLAINED ? "idle" : Plot.colour(suspect);
    }
}
