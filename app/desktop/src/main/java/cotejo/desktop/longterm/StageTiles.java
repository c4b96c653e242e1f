package cotejo.desktop.longterm;

import cotejo.desktop.widgets.Shell;
import cotejo.desktop.widgets.Tiles;
import cotejo.rules.firm.FirmStage;
import cotejo.rules.firm.FirmYear;
import cotejo.rules.market.Span;
import cotejo.rules.text.Message;
import java.time.YearMonth;
import java.util.List;

/** The critical stage and the runner-up, for every screen that rests on them. */
public final class StageTiles {
    private StageTiles() {}

    public static void add(Shell shell, Tiles tiles, FirmYear firm) {
        List<FirmStage> leading = firm.leadingStages();
        if (leading.isEmpty()) {
            return;
        }
        FirmStage critical = leading.get(0);
        String next =
                leading.size() < 2 ? "" : shell.word(Message.of("tile.runnerUp").with("stage", nameOf(leading.get(1))));
        tiles.add(
                Message.of("term.criticalStage"),
                shell.word(nameOf(critical)),
                "",
                next,
                () -> shell.explain(firm.criticalDays()));
    }

    /** A whole month goes by its name, and any other stage by its first day. */
    private static Message nameOf(FirmStage stage) {
        YearMonth month = YearMonth.from(stage.first());
        return Message.joining(List.of(
                stage.first().equals(month.atDay(1)) && stage.last().equals(month.atEndOfMonth())
                        ? new Span.OneMonth(month)
                        : stage.first()));
    }
}
