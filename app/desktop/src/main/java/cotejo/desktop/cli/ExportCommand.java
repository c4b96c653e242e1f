package cotejo.desktop.cli;

import static java.util.stream.Collectors.toSet;

import cotejo.rules.review.Tables;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.workbooks.write.Export;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;

@CommandLine.Command(name = "export")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class ExportCommand extends Subcommand {
    @CommandLine.Mixin
    private SourceOptions source;

    @CommandLine.Parameters(index = "1", paramLabel = "OUT", descriptionKey = "out")
    private Path target;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall, IOException {
        if (Files.exists(target) && Files.exists(source.path()) && Files.isSameFile(target, source.path())) {
            throw new WrongCall(Message.of("cli.overwritesSource"));
        }
        SourceOptions.Opened opened = source.open(terminal);
        List<Table<?>> tables = Export.write(
                opened.review(), opened.loaded().provenance(), terminal.texts(), target, terminal.progress());
        terminal.say(Message.of("export.done")
                .with("count", tables.size())
                .with("period", opened.review().span())
                .with("path", target.toString()));
        Set<String> written =
                tables.stream().map(table -> table.declaration().name()).collect(toSet());
        List<String> stale = Tables.all().stream()
                .map(entry -> entry.declaration().name())
                .filter(name -> !written.contains(name))
                .map(name -> name + ".csv")
                .filter(name -> Files.exists(target.resolve(name)))
                .toList();
        if (!stale.isEmpty()) {
            terminal.say(Message.of("cli.staleFiles").with("files", stale));
        }
    }
}
