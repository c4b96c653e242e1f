package cotejo.rules.verification;

import static cotejo.rules.TestCase.DAY;

import cotejo.rules.TestCase;
import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Source;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.ProgrammeColours;
import cotejo.rules.inputs.ProgrammeExchanges;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.ProgrammeLimits;
import cotejo.rules.inputs.ProgrammeMargins;
import cotejo.rules.inputs.ProgrammeSystem;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.SystemSeries;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.table.Finding;
import java.util.List;
import java.util.stream.IntStream;

/** A daily programme whose plants hold one power all day. */
final class ProgrammeCase {
    private static final Origin.InCell CELL = new Origin.InCell(new Source("test.xlsx", "", "PROGRAMA"), 0, 0);

    final TestCase market = new TestCase();

    /** An engine of 100 MW with a minimum of 10. It runs at {@code power} in hour 1, and flat out in the others. */
    ProgrammeCase plant(String code, double cost, double power) {
        return plant(code, "motor", cost, power);
    }

    ProgrammeCase steam(String code, double cost, double power) {
        return plant(code, "turbina_vapor", cost, power);
    }

    /** Prints the key, which is what makes the day's colours known. */
    ProgrammeCase keyed() {
        return with(ProgrammeColours.KEY, "fecha|leyenda|color", DAY + "|GENERACIÓN FORZADA|FFFF00");
    }

    /** In hour 1. */
    ProgrammeCase painted(String code, String legend) {
        return with(
                ProgrammeColours.SHEET,
                "fecha|unidad|inicio|fin|leyenda",
                DAY + "|" + code + "|" + DAY + "T00:00|" + DAY + "T01:00|" + legend);
    }

    /** In hour 1. */
    ProgrammeCase marginDown(String code, double margin) {
        return add(row(ProgrammeMargins.DOWN, margin, 0).set(Units.UNIT, new UnitCode(code), CELL));
    }

    /** 5 MW in hour 1, whose cost needs no referring. */
    ProgrammeCase imported(String code, double cost) {
        with(Units.SHEET, "codigo|desde|tecnologia|fpne", code + "|" + DAY + "|importacion|1");
        with(VariableCosts.SHEET, "unidad|desde|hasta|cvg", code + "|" + DAY + "|" + DAY + "|" + cost);
        return trade("TRANSACCIONES PROGRAMADAS CON MÉXICO", code);
    }

    ProgrammeCase trade(String block, String code) {
        return add(row(ProgrammeExchanges.SHEET, 5, 0)
                .set(ProgrammeExchanges.BLOCK, block, CELL)
                .set(ProgrammeExchanges.NUMBER, market.rows().size(), CELL)
                .set(ProgrammeExchanges.OFFER, code, CELL));
    }

    ProgrammeCase published(double first, double others) {
        return add(row(SpotPrices.SHEET, first, others));
    }

    List<Finding> findings(String kind) {
        return TestCase.findings(market.review(), kind);
    }

    private ProgrammeCase plant(String code, String technology, double cost, double power) {
        market.programmed(
                        Units.SHEET,
                        DAY,
                        "codigo|desde|tecnologia|potencia_maxima_mw|fpne",
                        code + "|" + DAY + "|" + technology + "|100|0.8")
                .programmed(
                        VariableCosts.SHEET, DAY, "unidad|desde|hasta|cvg", code + "|" + DAY + "|" + DAY + "|" + cost)
                .programmed(
                        ProgrammeLimits.SHEET,
                        DAY,
                        "fecha|unidad|potencia_minima_mw|potencia_disponible_mw",
                        DAY + "|" + code + "|10|100");
        return add(row(ProgrammeGeneration.SHEET, power, 100).set(Units.UNIT, new UnitCode(code), CELL));
    }

    ProgrammeCase series(SystemSeries series, double first, double others) {
        return add(row(ProgrammeSystem.SHEET, first, others).set(ProgrammeSystem.SERIES, series, CELL));
    }

    ProgrammeCase published(double price) {
        return add(row(SpotPrices.SHEET, price, price));
    }

    ProgrammeCase with(Sheet sheet, String... lines) {
        market.programmed(sheet, DAY, lines);
        return this;
    }

    private ProgrammeCase add(Row.Builder row) {
        market.rows().add(row.build());
        return this;
    }

    private static Row.Builder row(Sheet sheet, double first, double others) {
        double[] values = IntStream.range(0, 24)
                .mapToDouble(hour -> hour == 0 ? first : others)
                .toArray();
        return Row.programmed(sheet, Publication.daily(DAY))
                .set(Common.DAY, DAY, CELL)
                .set(
                        sheet.profileColumn().orElseThrow(),
                        Profile.of(Interval.HOURS, values, new Profile.Stride(CELL, 1, 0)),
                        CELL);
    }
}
