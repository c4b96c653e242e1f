package cotejo.desktop.pradis;

import atlantafx.base.theme.Styles;
import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.market.UnitCode;
import cotejo.rules.pradis.Criterion;
import cotejo.rules.pradis.Indication;
import cotejo.rules.pradis.PradisEntry;
import cotejo.rules.pradis.PradisWeek;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A week's chances split by criterion, its exclusions, and its draw. */
final class ChancesPanel extends Panel<PradisEntry> {
    private static final int MOST_BARS = 55;

    private final Plot plot = addPlot("pradis-chances");
    private final Stepper<LocalDate> week;
    private final Button draw;
    private final Button replay;
    private final Label caveat = Controls.paragraph("", "figure-caveat");
    private final Label scope = Controls.paragraph("", "figure-caveat");
    private List<Message> account = List.of();

    ChancesPanel(Shell shell) {
        super(shell, "tab.chances", PradisEntry.TABLE, columns("sorteo").toArray(String[]::new));
        week = new Stepper<>(shell.texts(), "control.week", this::redraw);
        draw = Controls.button(
                shell.texts(), "pradis.draw", Feather.SHUFFLE, () -> DrawDialog.show(shell, week.value()));
        draw.getStyleClass().add(Styles.ACCENT);
        replay = Controls.button(
                shell.texts(),
                "pradis.replay",
                Feather.REPEAT,
                () -> shell.dialogs().tell(Message.of("pradis.replayed").with("week", week.value()), account));
        addSelectors(week, draw, replay);
        caveat.setId("pradis-caveat");
        scope.setId("pradis-scope");
        addBelowSelectors(caveat, scope);
    }

    @Override
    protected List<PradisEntry> draw(Results current, List<PradisEntry> rows) {
        week.offer(rows.stream().map(PradisEntry::week).distinct().toList());
        List<PradisEntry> entries =
                rows.stream().filter(entry -> entry.week().equals(week.value())).toList();
        // An indicative week has no draw.
        PradisWeek chosen = current.rows(PradisWeek.TABLE).stream()
                .filter(each -> each.week().equals(week.value()))
                .findFirst()
                .orElse(null);
        Indication indication = entries.stream()
                .map(PradisEntry::indication)
                .filter(Objects::nonNull)
                .max(Comparator.comparingInt(each -> each.days().count()))
                .orElse(null);
        long candidates =
                entries.stream().filter(entry -> entry.exclusion() == null).count();
        account = chosen == null ? List.of() : chosen.account();
        Controls.setShown(draw, chosen != null && chosen.seed() == null);
        Controls.setShown(replay, chosen != null && chosen.seed() != null);
        boolean earlier = chosen != null && chosen.earlierRules();
        Controls.setShown(caveat, indication != null || earlier);
        caveat.setText(
                earlier
                        ? shell.text("finding.pradis_sorteo_anterior")
                        : indication == null ? "" : shell.word(indication));
        // Programmes list the whole market; sheets may hold one owner's units alone.
        Controls.setShown(scope, indication == null);
        scope.setText(shell.word(Message.of("pradis.among").with("count", candidates)) + " "
                + shell.text("pradis.firstDraw"));
        long withChance =
                entries.stream().filter(entry -> entry.probability().exceeds(0)).count();
        showColumns(columns(indication == null ? "sorteo" : "dias"));
        tiles.add(
                Message.of("column.candidatas"),
                Long.toString(candidates),
                "",
                withChance < candidates
                        ? shell.word(Message.of("tile.someWithChance").with("count", withChance))
                        : "",
                () -> grid.select(entry -> entry.exclusion() == null, mainColumn()));
        tiles.add(
                Message.of("tile.excluded"),
                Long.toString(entries.size() - candidates),
                "",
                "",
                () -> grid.select(entry -> entry.exclusion() != null, "exclusion"));
        if (chosen != null) {
            addDrawn("column.primera", chosen.drawn(1));
            addDrawn("column.segunda", chosen.drawn(2));
        } else if (indication != null) {
            tiles.add(
                    Message.of("tile.programmedDays"),
                    Integer.toString(indication.days().count()),
                    "",
                    shell.text("tile.indicative"),
                    () -> grid.select(entry -> true, mainColumn()));
        }

        List<PradisEntry> ranked = entries.stream()
                .sorted(Comparator.comparingDouble(entry -> -entry.probability().value()))
                .toList();
        drawChances(
                ranked.stream().filter(entry -> entry.probability().exceeds(0)).toList(), indication);
        return ranked;
    }

    private static List<String> columns(String third) {
        return Stream.concat(
                        Stream.of("unidad", "probabilidad", third, "exclusion"),
                        Stream.of(Criterion.values()).map(Criterion::field))
                .toList();
    }

    private void addDrawn(String title, @Nullable UnitCode unit) {
        tiles.add(
                Message.of(title),
                unit == null ? "—" : unit.text(),
                unit == null ? shell.text("tile.notDrawn") : "",
                "",
                () -> grid.select(entry -> unit == null || entry.unit().equals(unit), "sorteo"));
    }

    private void drawChances(List<PradisEntry> candidates, @Nullable Indication indication) {
        List<PradisEntry> drawn = candidates.subList(0, Math.min(MOST_BARS, candidates.size()));
        Message title = Message.of(indication == null ? "plot.chances" : "plot.indicativeChances");
        plot.reset(
                shell.word(
                        drawn.size() < candidates.size()
                                ? Message.of("plot.largestChances")
                                        .with("title", title)
                                        .with("count", drawn.size())
                                        .with("all", candidates.size())
                                : title),
                heading("unidad"),
                shell.text("axis.probability"));
        plot.categories(
                plot.x(), drawn.stream().map(entry -> entry.unit().text()).toList());
        List<Criterion> criteria = List.of(Criterion.values());
        for (int index = 0; index < drawn.size(); index++) {
            PradisEntry entry = drawn.get(index);
            // Under the parts, which are all zero when every candidate is equal.
            plot.bar(index, 0, 100 * entry.probability().value(), "idle").linked(entry.unit(), selecting(entry));
            double height = 0;
            for (Criterion criterion : criteria) {
                double part = 100 * entry.part(criterion).value();
                if (part > 0) {
                    plot.bar(index, height, height + part, Plot.colour(criteria.indexOf(criterion)))
                            .tip(describing(entry, "unidad", "probabilidad", criterion.field()))
                            .linked(entry.unit(), selecting(entry));
                    height += part;
                }
            }
            if (entry.draw() != null) {
                plot.caption(index, 100 * entry.probability().value(), "#" + entry.draw());
            }
        }
        criteria.stream()
                .filter(criterion -> indication == null || !indication.lacking().contains(criterion))
                .forEach(criterion -> plot.key(Plot.colour(criteria.indexOf(criterion)), shell.word(criterion)));
    }

    @Override
    protected String mainColumn() {
        return "probabilidad";
    }

    @Override
    protected void follow(PradisEntry row) {
        plot.highlight(row.unit());
    }

    @Override
    protected void turnTo(LocalDate date) {
        week.choose(date);
    }
}
