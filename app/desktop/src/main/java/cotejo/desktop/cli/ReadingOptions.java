package cotejo.desktop.cli;

import cotejo.desktop.cases.Home;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import cotejo.workbooks.Import;
import cotejo.workbooks.Importer;
import cotejo.workbooks.InputFiles;
import cotejo.workbooks.Reading;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.mapping.MappingProfile;
import cotejo.workbooks.own.MappingProposal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The options that say how to read a file: answers to what it leaves ambiguous, and a mapping profile. */
final class ReadingOptions {
    @CommandLine.Option(names = "--decimal", paramLabel = "point|comma")
    private Answers.@Nullable DecimalMark decimalMark;

    @CommandLine.Option(names = "--clock", paramLabel = "start|end")
    private Answers.@Nullable ClockMark clockMark;

    @CommandLine.Option(names = "--dates", paramLabel = "dmy|mdy")
    private Answers.@Nullable DateOrder dateOrder;

    @CommandLine.Option(names = "--unit", paramLabel = "kWh|MWh|kW|MW")
    private Answers.@Nullable ValueUnit unit;

    @CommandLine.Option(names = "--profile", paramLabel = "NAME")
    private @Nullable String profile;

    @CommandLine.Option(names = "--set", paramLabel = "COLUMN=VALUE")
    private Map<String, String> constants = new LinkedHashMap<>();

    Answers answers() {
        return new Answers(decimalMark, clockMark, dateOrder, unit);
    }

    Map<String, String> constants() {
        return constants;
    }

    Optional<MappingProfile> chosen() throws Refusal {
        return profile == null
                ? Optional.empty()
                : Optional.of(Home.profiles(Home.folder()).named(profile).setting(constants));
    }

    Import read(List<Path> files, Snapshot base, Terminal terminal) throws Refusal, WrongCall {
        Optional<MappingProfile> chosen = chosen();
        if (!constants.isEmpty()) {
            checkColumns(
                    constants.keySet(),
                    chosen.orElseThrow(() -> new WrongCall(Message.of("cli.setNeedsProfile")))
                            .sheet());
        }
        Reading reading = new Reading(answers(), Home.profiles(Home.folder()).all(), chosen.orElse(null), null);
        Import read = Importer.read(InputFiles.load(files, terminal.progress()), base, reading, terminal.progress());
        terminal.notices(read.notices());
        return read;
    }

    static void checkColumns(Collection<String> names, Sheet sheet) throws WrongCall {
        List<String> known = MappingProposal.targets(sheet);
        for (String name : names) {
            if (!name.isEmpty() && !known.contains(name)) {
                throw new WrongCall(Message.of("cli.notAColumn")
                        .with("name", name)
                        .with("sheet", sheet.name())
                        .with("known", String.join(", ", known)));
            }
        }
    }
}
