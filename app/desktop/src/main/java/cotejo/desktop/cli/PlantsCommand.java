package cotejo.desktop.cli;

import static java.util.stream.Collectors.toCollection;

import cotejo.desktop.cases.Cases;
import cotejo.desktop.cases.Home;
import cotejo.desktop.cases.Now;
import cotejo.desktop.session.UserSettings;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.remuneration.Company;
import cotejo.rules.remuneration.OwnedPlant;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.store.CaseFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "plants")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class PlantsCommand extends Subcommand {
    @CommandLine.Parameters(index = "0", paramLabel = "CASE", descriptionKey = "case")
    private Path casePath;

    @CommandLine.Parameters(index = "1..*", paramLabel = "PLANT", descriptionKey = "plant")
    private List<String> plants = new ArrayList<>();

    @CommandLine.Option(names = "--company", paramLabel = "NAME")
    private @Nullable String name;

    @CommandLine.Option(names = "--again")
    private boolean again;

    @CommandLine.Mixin
    private PeriodOptions period;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall, IOException {
        period.check();
        if ((name == null) != plants.isEmpty() || (again && name != null)) {
            throw new WrongCall(Message.of("cli.companyAndPlants"));
        }
        if (name == null && !again) {
            try (CaseFile file = Cases.openReadOnly(requireCase(casePath))) {
                terminal.print(new Table<>(OwnedPlant.TABLE, OwnedPlant.all(period.review(file.snapshot()))));
            }
            return;
        }
        UserSettings settings = new UserSettings(Home.folder());
        Company company = name == null
                ? settings.company().orElseThrow(() -> new WrongCall(Message.of("cli.noCompanyRemembered")))
                : new Company(
                        new ParticipantCode(Names.trim(name)),
                        plants.stream().map(Names::trim).map(UnitCode::new).collect(toCollection(TreeSet::new)));
        try (CaseFile file = Cases.open(requireCase(casePath))) {
            file.edit(company.recordIn(period.review(file.snapshot()), Now.time()), Now.time());
        }
        settings.setCompany(company);
        terminal.say(company);
    }
}
