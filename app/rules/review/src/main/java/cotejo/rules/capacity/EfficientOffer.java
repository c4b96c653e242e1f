package cotejo.rules.capacity;

import cotejo.rules.catalogue.Rule;
import cotejo.rules.explain.Figure;
import cotejo.rules.explain.Measure;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.explain.Term;
import cotejo.rules.inputs.LoadBlocks;
import cotejo.rules.inputs.RegionalExports;
import cotejo.rules.inputs.RiverFlows;
import cotejo.rules.inputs.Unit;
import cotejo.rules.inputs.Units;
import cotejo.rules.table.Field;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A unit's efficient firm offer for a seasonal year.
 *
 * @param ground holds an {@link EfficientGround}, or nothing while the simulation cannot tell
 */
public record EfficientOffer(
        Unit unit,
        int year,
        @Nullable LocalDate from,
        Quantity firm,
        Step ground,
        Quantity efficient,
        Quantity otherUses) {
    public static final ResultTable<EfficientOffer> TABLE = ResultTable.<EfficientOffer>named(
                    "oferta_firme_eficiente", LoadBlocks.SHEET, RiverFlows.SHEET, RegionalExports.SHEET)
            .key(Field.text("unidad", each -> each.unit().code()))
            .with(Field.figure("oferta_firme_eficiente_mw", Measure.MW, EfficientOffer::efficient)
                    .summed())
            .with(Field.choice("motivo", EfficientGround.class, EfficientOffer::reason)
                    .explainedBy(EfficientOffer::ground))
            .with(Field.figure("oferta_firme_mw", Measure.MW, EfficientOffer::firm)
                    .summed())
            .with(Field.figure("otros_usos_mw", Measure.MW, EfficientOffer::otherUses)
                    .summed())
            .with(Field.choice(
                    "tecnologia", each -> each.unit().find(Units.TECHNOLOGY).orElse(null)))
            .with(Field.text("participante", each -> each.unit().owner()))
            .with(Field.date("desde", EfficientOffer::from))
            .with(Field.integer("anio", EfficientOffer::year));

    static final Term EFFICIENT = new Term("column.oferta_firme_eficiente_mw", Measure.MW);
    static final Term OTHER_USES = new Term("column.otros_usos_mw", Measure.MW);

    static EfficientOffer of(Unit unit, int year, @Nullable LocalDate from, Quantity firm, Step ground) {
        EfficientGround reason = (EfficientGround) ground.result().orElse(null);
        if (reason == null) {
            Message gap = ((Quantity) ground).whyUnknown();
            return new EfficientOffer(
                    unit,
                    year,
                    from,
                    firm,
                    ground,
                    Quantity.missing(EFFICIENT, List.of(unit.code()), gap),
                    Quantity.missing(OTHER_USES, List.of(unit.code()), gap));
        }
        boolean counts = reason == EfficientGround.USED || reason == EfficientGround.CONSTRAINT;
        return new EfficientOffer(
                unit,
                year,
                from,
                firm,
                ground,
                (counts ? firm : Figure.of(0))
                        .as(EFFICIENT, ground.clause().orElseThrow(), unit.code())
                        .because(reason.message(), ground),
                (reason == EfficientGround.NOT_USED ? firm : Figure.of(0))
                        .as(OTHER_USES, Rule.OTHER_USES.clause(), unit.code())
                        .because(Message.of("why.otherUses"), ground));
    }

    public @Nullable EfficientGround reason() {
        return (EfficientGround) ground.result().orElse(null);
    }
}
