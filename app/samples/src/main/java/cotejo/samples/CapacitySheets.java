package cotejo.samples;

import cotejo.rules.market.Span;
import java.time.LocalDate;

/** The records and declarations behind each consumer's firm demand. */
record CapacitySheets(World world, SampleBook book) {
    void write() {
        Dice dice = world.dice("history");
        int year = new Span.OneMonth(world.month()).seasonalYear().year();
        book.table("DMP", "anio", "fecha", "kw")
                .add(year, LocalDate.of(year + 1, 3, 19), Math.floor(world.peak() * 1_090));
        SampleBook.Page history = book.table("HistoricoDemanda", "participante", "anio", "kw");
        SampleBook.Page declared = book.table("DemandaDeclarada", "participante", "anio", "kw");
        world.consumers().forEach((code, share) -> {
            double now = world.peak() * 1000 * share;
            double growth = 1 + dice.between(-0.015, 0.05, 3);
            for (int back = 6; back > 1; back--) {
                history.add(
                        code,
                        year + 1 - back,
                        Math.floor(now / StrictMath.pow(growth, back) * dice.between(0.99, 1.01, 3)));
            }
            declared.add(code, year, Math.floor(now * (code.equals("GU02") ? 0.9 : 1.01)));
        });
    }
}
