package cotejo.rules.capacity;

import cotejo.rules.explain.Quantity;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.Span;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Message;
import java.util.HashMap;
import java.util.Map;

/** The efficient firm offers that the operator has published for a year. */
final class FiledOffers {
    private final Map<Object, Row> byUnit = new HashMap<>();

    FiledOffers(Snapshot snapshot, Span.SeasonalYear year) {
        // The sheet is made from the result table by the comparison, which stands above this package.
        snapshot.rowsOf(Sheet.FILED_PREFIX + EfficientOffer.TABLE.name()).stream()
                .filter(row -> row.get(Common.YEAR) == year.year())
                .forEach(row -> byUnit.put(row.get(Units.UNIT), row));
    }

    /** With the operator's figures where ours are not computable. Only balances take them, so a filing is never compared with itself. */
    EfficientOffer fillIn(EfficientOffer offer) {
        Row row = byUnit.get(offer.unit().code());
        return row == null
                ? offer
                : new EfficientOffer(
                        offer.unit(),
                        offer.year(),
                        offer.from(),
                        or(offer.firm(), row, "oferta_firme_mw"),
                        offer.ground(),
                        or(offer.efficient(), row, "oferta_firme_eficiente_mw"),
                        or(offer.otherUses(), row, "otros_usos_mw"));
    }

    private static Quantity or(Quantity own, Row row, String name) {
        return own.isKnown()
                ? own
                : row.sheet().columns().stream()
                        .filter(column -> column.name().equals(name))
                        .flatMap(column -> row.find(column).stream()
                                .<Quantity>map(value -> Quantity.read(
                                                own.term(),
                                                own.about(),
                                                ((Number) value).doubleValue(),
                                                row.origin(column).orElseThrow())
                                        .named(own.term(), row.get(Units.UNIT))
                                        .because(Message.of("why.filedOffer"))))
                        .findFirst()
                        .orElse(own);
    }
}
