package cotejo.desktop.cli;

import cotejo.rules.remuneration.Claim;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.workbooks.report.ClaimExport;
import cotejo.workbooks.write.Export;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "claim")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class ClaimCommand extends Subcommand {
    @CommandLine.Mixin
    private SourceOptions source;

    @CommandLine.Mixin
    private CompanyOption company;

    @CommandLine.Parameters(index = "1", paramLabel = "OUT.xlsx", descriptionKey = "claimOut")
    private Path target;

    @CommandLine.Option(names = "--text", paramLabel = "TEXT")
    private @Nullable String text;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall, IOException {
        source.requireOtherThan(target);
        if (!Export.isWorkbook(target)) {
            throw new WrongCall(Message.of("cli.claimToWorkbook"));
        }
        SourceOptions.Opened opened = source.open(terminal);
        Remuneration view = company.view(opened.review());
        Path pdf = ClaimExport.write(
                Claim.of(view, text != null ? text : Claim.storedText(view)),
                opened.loaded().provenance(),
                target);
        terminal.say(
                Message.of("claim.written").with("workbook", target.toString()).with("pdf", pdf.toString()));
    }
}
