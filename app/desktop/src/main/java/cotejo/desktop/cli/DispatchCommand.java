package cotejo.desktop.cli;

import static java.util.stream.Collectors.joining;

import cotejo.desktop.cases.Cases;
import cotejo.desktop.cases.Now;
import cotejo.dispatch.result.Dispatch;
import cotejo.dispatch.result.DispatchAccount;
import cotejo.dispatch.result.DispatchSummary;
import cotejo.dispatch.source.Horizon;
import cotejo.dispatch.source.Setup;
import cotejo.rules.explain.Outline;
import cotejo.rules.explain.Step;
import cotejo.rules.market.Span;
import cotejo.rules.review.Review;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.store.CaseFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "dispatch")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class DispatchCommand extends Subcommand {
    @CommandLine.Mixin
    private SourceOptions source;

    @CommandLine.Option(names = "--week", paramLabel = "yyyy-mm-dd", descriptionKey = "firstDay")
    private @Nullable LocalDate week;

    @CommandLine.Mixin
    private GoalOptions goal;

    @CommandLine.Option(names = "--table", paramLabel = "TABLE", descriptionKey = "dispatchTable")
    private @Nullable String tableName;

    @CommandLine.Option(
            names = "--explain",
            arity = "2..*",
            paramLabel = "COLUMN KEY",
            descriptionKey = "dispatchFigure")
    private List<String> figure = new ArrayList<>();

    @CommandLine.Option(names = "--out", paramLabel = "OUT", descriptionKey = "dispatchOut")
    private @Nullable Path out;

    @CommandLine.Option(names = "--save", descriptionKey = "dispatchSave")
    private boolean save;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall, IOException {
        goal.requireValid();
        Dispatch.Entry<?> entry = entry(Objects.requireNonNullElse(tableName, DispatchSummary.TABLE.name()));
        if (out != null) {
            source.requireOtherThan(out);
        }
        CaseFile file = save ? terminal.holding(Cases.open(requireCase(source.path()))) : null;
        SourceOptions.Opened opened = file != null ? source.open(file) : source.open(terminal);
        Horizon horizon = horizon(opened.review());
        Dispatch dispatch = Dispatch.of(
                opened.loaded().snapshot(), horizon, goal.orElse(Dispatch.goalFor(horizon)), terminal.progress());
        if (!figure.isEmpty()) {
            explain(entry.of(dispatch), horizon, terminal);
        } else if (tableName != null) {
            terminal.print(entry.of(dispatch));
        }
        List<Message> account = new DispatchAccount(dispatch).lines(Now.time());
        account.forEach(figure.isEmpty() && tableName == null ? terminal::print : terminal::say);
        if (out != null) {
            opened.export(dispatch.tables(), account, out, terminal);
        }
        if (file != null && dispatch.comparison().isPresent()) {
            file.edit(
                    Change.putting(List.of(dispatch.comparison()
                            .orElseThrow()
                            .row(opened.loaded().snapshot(), Now.time()))),
                    Now.time());
        }
    }

    /** A source with one day to dispatch needs none named. */
    private Horizon horizon(Review review) throws WrongCall {
        boolean oneDay = review.span() instanceof Span.OneDay;
        List<LocalDate> days = oneDay ? review.span().days() : Setup.daysIn(review.snapshot(), review.span());
        if (week != null ? oneDay : days.size() != 1) {
            throw new WrongCall(Message.of("cli.dayOrWeek"));
        }
        return week != null ? Horizon.week(week) : Horizon.day(days.get(0));
    }

    private <R> void explain(Table<R> table, Horizon horizon, Terminal terminal) throws WrongCall {
        Step step = new FigureQuery<>(table.declaration(), figure.get(0), figure.subList(1, figure.size()))
                .find(table.rows(), horizon, terminal.texts());
        Outline.write(step, terminal.texts(), false, terminal.out()::println);
    }

    private static Dispatch.Entry<?> entry(String words) throws WrongCall {
        String name = TableTitles.nameOf(words, TableTitles.ofDispatch());
        return Dispatch.TABLES.stream()
                .filter(each -> each.declaration().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new WrongCall(Message.of("cli.unknownTable")
                        .with("name", name)
                        .with(
                                "known",
                                Dispatch.TABLES.stream()
                                        .map(each -> each.declaration().name())
                                        .collect(joining(", ")))));
    }
}
