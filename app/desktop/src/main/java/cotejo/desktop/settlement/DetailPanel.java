package cotejo.desktop.settlement;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import cotejo.desktop.widgets.Controls;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stacks;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.StepWording;
import cotejo.rules.explain.Term;
import cotejo.rules.remuneration.Detail;
import cotejo.rules.remuneration.OtherPrice;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.settlement.Concept;
import cotejo.rules.table.Total;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One participant's line, day by day and then hour by hour. */
final class DetailPanel extends ParticipantPanel<Detail> {
    private final Plot days;
    private final Plot hours;
    private final Stepper<Concept> concept;
    private List<Detail> listed = List.of();
    private @Nullable LocalDate day;
    private @Nullable LocalDate hoursOf;

    DetailPanel(Shell shell, String key, Focus focus) {
        super(shell, key, focus, Detail.TABLE, "fecha", "hora", "unidad", "monto_usd", "fundamento");
        days = addPlot(Controls.idOf(key) + "-days");
        hours = addPlot(Controls.idOf(key) + "-hours");
        concept = new Stepper<>(shell.texts(), "column.concepto", this::chosen);
        focus.concept.addListener((property, old, value) -> invalidate());
        addSelectors(concept);
    }

    @Override
    List<Detail> compute(Remuneration view, Optional<OtherPrice> price) {
        return view.details();
    }

    @Override
    List<Detail> draw(Remuneration view, List<Detail> rows) {
        concept.setDisable(rows.isEmpty());
        if (!rows.isEmpty()) {
            concept.offer(rows.stream().map(Detail::concept).distinct().sorted().toList(), focus.concept.get());
        }
        listed = rows.stream().filter(each -> each.concept() == concept.value()).toList();
        List<Detail> dated =
                listed.stream().filter(each -> each.occasion().day() != null).toList();
        LocalDate asked = day;
        LocalDate first = dated.stream()
                .map(each -> requireNonNull(each.occasion().day()))
                .filter(each -> asked != null && !each.isBefore(asked))
                .findFirst()
                .or(() -> dated.stream().map(each -> each.occasion().day()).findFirst())
                .orElse(null);
        drawDay(view.review().span().first(), first, true);
        return listed;
    }

    @Override
    protected String mainColumn() {
        return "monto_usd";
    }

    @Override
    protected void follow(Detail row) {
        LocalDate own = row.occasion().day();
        if (own != null) {
            day = own;
            if (!own.equals(hoursOf)) {
                drawDay(own, own, hoursOf == null || !YearMonth.from(own).equals(YearMonth.from(hoursOf)));
            }
            days.highlight(own);
            hours.highlight(row);
        }
    }

    @Override
    protected void turnTo(LocalDate date) {
        day = date;
    }

    private void chosen() {
        focus.concept.set(concept.value());
    }

    private void drawDay(LocalDate fallback, @Nullable LocalDate chosen, boolean withMonth) {
        hoursOf = chosen;
        if (withMonth) {
            drawMonth(YearMonth.from(chosen == null ? fallback : chosen));
        }
        List<Detail> ofDay = listed.stream()
                .filter(each -> each.occasion().hour() != null
                        && Objects.equals(each.occasion().day(), chosen))
                .toList();
        hours.reset(
                shell.word(
                        ofDay.isEmpty() || chosen == null
                                ? Message.of("plot.notHourly")
                                : Message.of("plot.byHour").with("day", chosen)),
                heading("hora"),
                shell.word(Measure.USD));
        Stacks stacks = new Stacks(hours, Stacks.evenUpTo(24));
        ofDay.forEach(each -> stacks.add(
                        requireNonNull(each.occasion().hour()) - 1,
                        each.amount().value(),
                        Plot.colour(each.concept().service()))
                .ifPresent(bar ->
                        bar.tip(describing(each, "hora", "unidad", "monto_usd")).linked(each, selecting(each))));
        hours.done();
    }

    private void drawMonth(YearMonth month) {
        SortedMap<LocalDate, List<Detail>> byDay = listed.stream()
                .filter(each -> each.month().equals(month) && each.occasion().day() != null)
                .collect(groupingBy(each -> requireNonNull(each.occasion().day()), TreeMap::new, Collectors.toList()));
        days.reset(
                shell.word(
                        byDay.isEmpty()
                                ? Message.of("plot.notDaily")
                                : Message.of("plot.byDay").with("month", month)),
                shell.text("axis.dayOfMonth"),
                shell.word(Measure.USD));
        Stacks stacks = new Stacks(days, Stacks.evenUpTo(month.lengthOfMonth()));
        byDay.forEach((date, ofDay) -> {
            Quantity total = Total.of(
                            ofDay,
                            Detail::amount,
                            new Term("term.dayTotal", Measure.USD),
                            ofDay.get(0).concept(),
                            date)
                    .figure();
            stacks.add(
                            date.getDayOfMonth() - 1,
                            total.value(),
                            Plot.colour(ofDay.get(0).concept().service()))
                    .ifPresent(bar -> bar.tip(
                                    () -> shell.word(date) + "\n" + new StepWording(total, shell.texts()).value())
                            .linked(date, () -> {
                                selecting(ofDay.get(0)).run();
                                shell.explain(total);
                            }));
        });
        days.done();
    }
}
