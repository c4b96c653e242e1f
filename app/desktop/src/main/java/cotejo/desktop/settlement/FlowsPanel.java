package cotejo.desktop.settlement;

import static java.util.stream.Collectors.groupingBy;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Panel;
import cotejo.desktop.widgets.Plot;
import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Stepper;
import cotejo.rules.settlement.Service;
import cotejo.rules.settlement.StatementLine;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Point2D;

/** Who pays into one service, and who is paid out of it. The market is a pool, so no payer is matched with a payee. */
final class FlowsPanel extends Panel<StatementLine> {
    private static final int NAMED = 6;
    private static final double GAP = 0.16;
    private static final double NODE = 0.012;
    private static final double SIDE = 0.27;

    private final Plot plot = addPlot("settlement-flows");
    private final Stepper<YearMonth> month;
    private final Stepper<Service> service;

    private record Party(String name, double amount, List<StatementLine> lines) {}

    FlowsPanel(Shell shell) {
        super(shell, "tab.flows", StatementLine.TABLE, "participante", "concepto", "monto_usd", "estado", "base");
        month = new Stepper<>(shell.texts(), "control.month", this::redraw);
        service = new Stepper<>(shell.texts(), "column.servicio", this::redraw);
        addSelectors(month, service);
    }

    @Override
    protected boolean holds(String table) {
        return false;
    }

    @Override
    protected List<StatementLine> draw(Results current, List<StatementLine> rows) {
        month.offer(rows.stream().map(StatementLine::month).distinct().toList());
        List<StatementLine> ofMonth =
                rows.stream().filter(line -> line.month().equals(month.value())).toList();
        service.offer(ofMonth.stream()
                .map(line -> line.concept().service())
                .distinct()
                .sorted()
                .toList());
        List<StatementLine> lines = ofMonth.stream()
                .filter(line -> line.concept().service() == service.value())
                .sorted(Comparator.comparingDouble(
                        line -> -Math.abs(line.amount().result().orElse(0.0))))
                .toList();
        List<Party> payers = parties(lines, -1);
        List<Party> payees = parties(lines, 1);
        double whole = Math.max(sum(payers), sum(payees));
        plot.reset(shell.word(Message.of("plot.flows").with("service", service.value())), "", "");
        plot.withoutAxes(1, 1 + GAP * (NAMED + 1));
        drawSide(payers, whole, SIDE, -1);
        drawSide(payees, whole, 1 - SIDE, 1);
        plot.box(
                0.5 - NODE, 0.5 + NODE, GAP * (NAMED + 1) / 2, 1 + GAP * (NAMED + 1) / 2, Plot.colour(service.value()));
        return lines;
    }

    @Override
    protected String mainColumn() {
        return "monto_usd";
    }

    @Override
    protected void follow(StatementLine row) {
        plot.highlight(row.participant().text());
    }

    private void drawSide(List<Party> parties, double whole, double edge, int direction) {
        double middle = (1 + GAP * (NAMED + 1)) / 2;
        double outer = middle + (sum(parties) / whole + GAP * (parties.size() - 1)) / 2;
        double inner = middle + 0.5;
        for (Party party : parties) {
            double height = party.amount() / whole;
            String label = party.name() + "  " + Numerals.fixed(party.amount(), 2);
            plot.ribbon(new Point2D(edge, outer), new Point2D(0.5, inner), height, Plot.colour(service.value()))
                    .faded(0.4)
                    .tip(() -> label)
                    .linked(party.name(), selecting(party.lines().get(0)));
            plot.box(edge - NODE / 2, edge + NODE / 2, outer - height, outer, "idle");
            plot.label(edge + direction * NODE, outer - height / 2, label, direction > 0);
            outer -= height + GAP;
            inner -= height;
        }
    }

    private List<Party> parties(List<StatementLine> lines, int sign) {
        List<Party> all = lines.stream()
                .filter(line -> line.amount().value() * sign > 0)
                .collect(groupingBy(StatementLine::participant, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(entry -> new Party(
                        entry.getKey().text(),
                        entry.getValue().stream()
                                .mapToDouble(line -> line.amount().value() * sign)
                                .sum(),
                        entry.getValue()))
                .sorted(Comparator.comparingDouble(party -> -party.amount()))
                .toList();
        if (all.size() <= NAMED + 1) {
            return all;
        }
        List<Party> rest = all.subList(NAMED, all.size());
        return Stream.concat(
                        all.stream().limit(NAMED),
                        Stream.of(new Party(
                                shell.word(Message.of("plot.otherParties").with("count", (double) rest.size())),
                                sum(rest),
                                rest.get(0).lines())))
                .toList();
    }

    private static double sum(List<Party> parties) {
        return parties.stream().mapToDouble(Party::amount).sum();
    }
}
