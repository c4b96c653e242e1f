package cotejo.rules.review;

import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.BandCalendar;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.inputs.Setting;
import cotejo.rules.market.Band;
import cotejo.rules.market.HourRanges;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.table.Finding;
import cotejo.rules.table.FindingKind;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Severity;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A parameter, a reading or the bands, as they stood from a day of the period. */
public record ParameterUse(String name, LocalDate from, Setting<?> setting) {
    public static final ResultTable<ParameterUse> TABLE = ResultTable.<ParameterUse>named("parametros_usados")
            .key(Field.text("nombre", ParameterUse::name)
                    .shownAs(each -> each.setting().term()))
            .key(Field.date("desde", ParameterUse::from))
            // A reader already has the description in place of the name, and lacks only its unit.
            .with(Field.text("descripcion", ParameterUse::description)
                    .labelled(Term.of("column.medida"))
                    .shownAs(each -> each.setting().term().measure().hasSymbol()
                            ? each.setting().term().measure()
                            : null))
            .with(Field.text("valor", (ParameterUse each) -> each.setting().value())
                    .explainedBy(each -> each.setting().fact()))
            .with(Field.label(
                    "confirmado",
                    ValueType.Kind.FLAG,
                    each -> each.setting().origin() instanceof Origin.ByDefault fallback ? fallback.confirmed() : null))
            .with(Field.text("fuente", each -> each.setting().origin()));

    private static final FindingKind UNKNOWN = FindingKind.note("parametro_desconocido", Severity.HIGH, TABLE.name());

    private static final FindingKind UNUSABLE = FindingKind.note("parametro_invalido", Severity.HIGH, TABLE.name());

    public static List<ParameterUse> of(Review review) {
        Market market = review.market();
        List<ParameterUse> uses = new ArrayList<>();
        for (Parameter<?> parameter : Parameter.KNOWN) {
            addChanges(
                    uses,
                    parameter.name(),
                    review.span(),
                    day -> market.settings().find(parameter, day).orElse(null));
        }
        for (Band band : Band.values()) {
            addChanges(uses, "banda_" + band.code(), review.span(), day -> hoursOf(band, day, market.bands()));
        }
        return uses;
    }

    public Message description() {
        return setting.term().measure().after(setting.term());
    }

    static List<Finding> findings(Review review) {
        List<Finding> findings = new ArrayList<>();
        for (Row row : review.snapshot().rows(Parameters.SHEET)) {
            String name = row.get(Parameters.NAME);
            if (Parameter.named(name).isEmpty()) {
                findings.add(UNKNOWN.about(name, null).at(row.fact(Parameters.NAME)));
            }
            Parameters.SHEET
                    .problemsOf(row)
                    .forEach(problem -> findings.add(UNUSABLE.about(name, null)
                            .with("cause", problem.cause())
                            .at(row.fact(Parameters.VALUE))));
        }
        return findings;
    }

    private static void addChanges(
            List<ParameterUse> uses, String name, Span span, Function<LocalDate, @Nullable Setting<?>> on) {
        Setting<?> previous = null;
        for (LocalDate day : span.days()) {
            Setting<?> setting = on.apply(day);
            if (setting != null && !setting.equals(previous)) {
                uses.add(new ParameterUse(name, day, setting));
            }
            previous = setting;
        }
    }

    private static Setting<String> hoursOf(Band band, LocalDate day, BandCalendar bands) {
        List<Integer> hours = bands.hours(day, band);
        Origin origin = bands.on(day, hours.isEmpty() ? 1 : hours.get(0)).origin();
        return new Setting<>(Term.of("band." + band.code()), HourRanges.of(hours), origin);
    }
}
