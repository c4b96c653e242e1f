package cotejo.desktop.cli;

import static java.util.stream.Collectors.toSet;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.review.Tables;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.workbooks.write.Export;
import cotejo.workbooks.write.ParticipantExport;
import cotejo.workbooks.write.Provenance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;

@CommandLine.Command(name = "export")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class ExportCommand extends Subcommand {
    @CommandLine.Mixin
    private SourceOptions source;

    @CommandLine.Mixin
    private ParticipantOptions participant;

    @CommandLine.Option(names = "--each-participant")
    private boolean each;

    @CommandLine.Parameters(index = "1", paramLabel = "OUT", descriptionKey = "out")
    private Path target;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall, IOException {
        source.requireOtherThan(target);
        boolean one = participant.isGiven();
        if (each && (one || Export.isWorkbook(target))) {
            throw new WrongCall(Message.of("cli.eachToFolder"));
        }
        SourceOptions.Opened opened = source.open(terminal);
        Provenance provenance = opened.loaded().provenance();
        if (each) {
            List<Path> books = ParticipantExport.writeEach(
                    opened.review(), provenance, terminal.texts(), target, terminal.progress());
            terminal.say(
                    Message.of("export.eachDone").with("count", books.size()).with("path", target.toString()));
            return;
        }
        List<Table<?>> tables;
        if (one) {
            Remuneration view = participant.view(opened.review());
            tables = ParticipantExport.write(
                    view,
                    participant.supposed(view),
                    provenance,
                    terminal.texts(),
                    target,
                    terminal.csv(),
                    terminal.progress());
        } else {
            tables = Export.write(
                    opened.review(), provenance, terminal.texts(), target, terminal.csv(), terminal.progress());
        }
        terminal.say(Message.of("export.done")
                .with("count", tables.size())
                .with("period", opened.review().span())
                .with("path", target.toString()));
        Set<String> written =
                tables.stream().map(table -> table.declaration().name()).collect(toSet());
        List<String> stale = Stream.concat(
                        Catalogue.TABLES.stream().map(Tables.Entry::declaration), Remuneration.TABLES.stream())
                .map(ResultTable::name)
                .filter(name -> !written.contains(name))
                .map(name -> name + ".csv")
                .filter(name -> Files.exists(target.resolve(name)))
                .toList();
        if (!stale.isEmpty()) {
            terminal.say(Message.of("cli.staleFiles").with("files", stale));
        }
    }
}
