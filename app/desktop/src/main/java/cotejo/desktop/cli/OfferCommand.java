package cotejo.desktop.cli;

import cotejo.dispatch.result.OfferCheck;
import cotejo.rules.market.Span;
import cotejo.rules.offering.CurveAccount;
import cotejo.rules.offering.OfferCurve;
import cotejo.rules.offering.OfferPoint;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(name = "offer")
@SuppressWarnings("NullAway.Init") // Filled in by picocli.
final class OfferCommand extends Subcommand {
    @CommandLine.Mixin
    private SourceOptions source;

    @CommandLine.Parameters(index = "1", paramLabel = "PLANT", descriptionKey = "curvePlant")
    private String plant;

    @CommandLine.Option(names = "--prices", arity = "1..*", paramLabel = "PRICE", descriptionKey = "curvePrices")
    private List<String> typed = new ArrayList<>();

    @CommandLine.Option(names = "--table", paramLabel = "TABLE", descriptionKey = "curveTable")
    private String tableName = OfferPoint.TABLE.name();

    @CommandLine.Option(names = "--check", descriptionKey = "curveCheck")
    private boolean check;

    @CommandLine.Mixin
    private GoalOptions goal;

    @CommandLine.Option(names = "--out", paramLabel = "OUT", descriptionKey = "dispatchOut")
    private @Nullable Path out;

    @Override
    void run(Terminal terminal) throws Refusal, WrongCall, IOException {
        goal.requireValid();
        List<Double> prices = CurveQuery.prices(typed);
        ResultTable<?> table = CurveQuery.table(tableName)
                .orElseThrow(() -> new WrongCall(Message.of("cli.unknownTable")
                        .with("name", tableName)
                        .with(
                                "known",
                                OfferCurve.TABLES.stream()
                                        .map(ResultTable::name)
                                        .toList())));
        if (out != null) {
            source.requireOtherThan(out);
        }
        SourceOptions.Opened opened = source.open(terminal);
        if (check
                && (prices.isEmpty()
                        || !(opened.review().span() instanceof Span.OneDay)
                        || !table.equals(OfferPoint.TABLE))) {
            throw new WrongCall(Message.of("curve.checkNeeds"));
        }
        OfferCurve curve = CurveQuery.curve(opened.review(), plant, prices, terminal.progress());
        List<Table<?>> tables = new ArrayList<>(curve.tables());
        if (check) {
            tables.add(new Table<>(
                    OfferCheck.TABLE, OfferCheck.of(curve, goal.orElse(OfferCheck.USUAL), terminal.progress())));
        }
        terminal.print(check ? tables.get(tables.size() - 1) : CurveQuery.filled(curve, table));
        List<Message> account = new CurveAccount(curve).lines();
        account.forEach(terminal::say);
        if (out != null) {
            opened.export(tables, account, out, terminal);
        }
    }
}
