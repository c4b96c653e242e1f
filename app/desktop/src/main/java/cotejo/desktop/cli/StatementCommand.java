package cotejo.desktop.cli;

import cotejo.desktop.cases.Cases;
import cotejo.desktop.cases.Now;
import cotejo.rules.audit.Audit;
import cotejo.rules.filing.FilingScope;
import cotejo.rules.remuneration.CheckedLine;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.remuneration.StatementEntry;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.store.CaseFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "statement")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class StatementCommand extends Subcommand {
    enum Scope {
        PARTIAL,
        WHOLE
    }

    @CommandLine.Parameters(index = "0", paramLabel = "CASE", descriptionKey = "case")
    private Path casePath;

    @CommandLine.Parameters(index = "1..*", paramLabel = "LINE", descriptionKey = "statementLine")
    private List<String> lines = new ArrayList<>();

    @CommandLine.Option(names = "--scope", paramLabel = "partial|whole")
    private @Nullable Scope scope;

    @CommandLine.Mixin
    private CompanyOption company;

    @CommandLine.Mixin
    private PeriodOptions period;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall, IOException {
        period.check();
        boolean edits = !lines.isEmpty() || scope != null;
        try (CaseFile file = edits ? Cases.open(requireCase(casePath)) : Cases.openReadOnly(requireCase(casePath))) {
            Remuneration view = company.view(period.review(file.snapshot()));
            if (edits) {
                edit(file, view);
                view = company.view(period.review(file.snapshot()));
            }
            terminal.print(new Table<>(CheckedLine.TABLE, view.checked()));
            Audit.of(view.review()).diagnosis().scopes().forEach(terminal::say);
        }
    }

    private void edit(CaseFile file, Remuneration view) throws Refusal, WrongCall {
        List<YearMonth> months = view.review().span().months();
        if (months.size() > 1) {
            throw new WrongCall(Message.of("bad.claimOfOneMonth"));
        }
        if (!lines.isEmpty()) {
            file.edit(
                    new StatementEntry(months.get(0), view.participant())
                            .read(String.join("\n", lines), file.snapshot(), Now.time()),
                    Now.time());
        }
        if (scope != null) {
            file.edit(FilingScope.choosing(months.get(0), scope == Scope.PARTIAL, Now.time()), Now.time());
        }
    }
}
