package cotejo.desktop.cli;

import static java.util.stream.Collectors.joining;

import cotejo.desktop.cases.Cases;
import cotejo.rules.explain.Outline;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.review.Review;
import cotejo.rules.scenario.Scenario;
import cotejo.rules.scenario.Shift;
import cotejo.rules.scenario.Shifts;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.workbooks.write.Export;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "compare")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class CompareCommand extends Subcommand {
    @CommandLine.Mixin
    private SourceOptions source;

    @CommandLine.Parameters(index = "1", arity = "0..1", paramLabel = "OTHER", descriptionKey = "other")
    private @Nullable Path other;

    @CommandLine.Option(names = "--scenario", paramLabel = "NAME")
    private List<String> scenarios = new ArrayList<>();

    @CommandLine.Option(names = "--since", paramLabel = "N")
    private @Nullable Long since;

    @CommandLine.Option(names = "--filed")
    private boolean filed;

    @CommandLine.Option(names = "--by-concept")
    private boolean byConcept;

    @CommandLine.Option(names = "--explain", paramLabel = "CODE")
    private @Nullable String explained;

    @CommandLine.Option(names = "--workbook", paramLabel = "OUT.xlsx", descriptionKey = "comparison")
    private @Nullable Path workbook;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall, IOException {
        if (Stream.of(other != null, !scenarios.isEmpty(), since != null)
                        .filter(given -> given)
                        .count()
                != 1) {
            throw new WrongCall(Message.of("cli.oneComparison"));
        }
        if (workbook != null) {
            source.requireOtherThan(workbook);
        }
        SourceOptions.Opened opened = source.open(terminal);
        Review base = opened.review();
        Review second = base;
        Message subject;
        if (other != null) {
            second = new Review(source.load(other, terminal).snapshot(), base.span());
            subject = Message.of("compare.files")
                    .with("base", String.valueOf(source.path().getFileName()))
                    .with("other", String.valueOf(other.getFileName()));
        } else if (since != null) {
            base = new Review(
                    terminal.holding(Cases.openReadOnly(requireCase(source.path())))
                            .snapshotAt(since),
                    base.span());
            subject = Message.of("compare.revision").with("number", since);
        } else {
            Scenario scenario = scenario(base);
            second = scenario.review(base);
            subject = scenario.message();
        }
        Shifts shifts =
                filed ? Shifts.filed(base.snapshot(), second.snapshot(), base.span()) : Shifts.computed(base, second);
        if (explained != null) {
            Shift shift = shifts.totals().stream()
                    .filter(each -> each.participant().text().equals(explained))
                    .findFirst()
                    .orElseThrow(() -> new WrongCall(Message.of("cli.unknownParticipant")
                            .with("name", String.valueOf(explained))
                            .with("period", opened.review().span())
                            .with(
                                    "known",
                                    shifts.totals().stream()
                                            .map(Shift::participant)
                                            .toList())));
            Outline.write(shift.change(), terminal.texts(), false, terminal.out()::println);
        } else {
            terminal.print(
                    byConcept ? new Table<>(Shift.LINES, shifts.lines()) : new Table<>(Shift.TOTALS, shifts.totals()));
        }
        if (shifts.totals().isEmpty()) {
            terminal.say(Message.of("compare.nothing"));
        }
        if (workbook != null) {
            Export.write(
                    shifts,
                    subject,
                    opened.review(),
                    opened.loaded().provenance(),
                    terminal.texts(),
                    workbook,
                    terminal.csv(),
                    terminal.progress());
            terminal.say(Message.of("case.written").with("path", workbook.toString()));
        }
    }

    /** Each name is one that the case offers, or PARAMETER=VALUE; several apply one after another. */
    private Scenario scenario(Review base) throws WrongCall {
        List<Scenario> available =
                Scenario.available(base.snapshot(), base.span().first());
        List<Scenario> chosen = new ArrayList<>();
        for (String name : scenarios) {
            chosen.add(available.stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .or(() -> Parameter.called(StringUtils.substringBefore(name, "="))
                            .map(parameter -> Scenario.setting(parameter, StringUtils.substringAfter(name, "="))))
                    .orElseThrow(() -> new WrongCall(Message.of("cli.unknownScenario")
                            .with("name", name)
                            .with(
                                    "known",
                                    available.stream().map(Scenario::name).collect(joining(", "))))));
        }
        return chosen.stream().reduce(Scenario::and).orElseThrow();
    }
}
