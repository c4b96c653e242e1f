package cotejo.store;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.Band;
import cotejo.rules.market.OutageType;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Imports and edits over a few units and weeks, close enough together to replace, cut and supersede each other. */
final class RandomChanges {
    static final List<UnitCode> UNITS =
            Stream.of("A", "B", "C", "D", "E").map(UnitCode::new).toList();
    static final List<LocalDate> DAYS =
            Inputs.DAY.datesUntil(Inputs.DAY.plusDays(28)).toList();
    static final List<Sheet> SHEETS =
            List.of(Units.SHEET, VariableCosts.SHEET, RroOffers.SHEET, Generation.SHEET, Outages.SHEET);

    private final Random random;

    RandomChanges(Random random) {
        this.random = random;
    }

    <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    Change publication() {
        Publication.Kind kind = random.nextBoolean() ? Publication.Kind.DAILY : any(List.of(Publication.Kind.values()));
        Publication publication = new Publication(kind, any(DAYS));
        int length = kind == Publication.Kind.WEEKLY || kind == Publication.Kind.REDISPATCH ? 1 + random.nextInt(7) : 1;
        List<Row> rows = new ArrayList<>();
        for (Sheet sheet : kind == Publication.Kind.POST_DISPATCH ? List.of(Generation.SHEET, Outages.SHEET) : SHEETS) {
            for (int left = random.nextInt(5); left > 0; left--) {
                LocalDate day = sheet == Units.SHEET
                        ? publication.date()
                        : publication.date().plusDays(random.nextInt(length));
                rows.add(row(Row.programmed(sheet, publication), sheet, day));
            }
        }
        return new Change(Set.of(publication), List.of(), rows);
    }

    /** Adds a row of the user's own, or changes or removes one that shows. */
    Change edit(Snapshot snapshot) {
        Sheet sheet = any(SHEETS);
        List<Row> rows = snapshot.unread().rows(sheet);
        if (rows.isEmpty() || random.nextBoolean()) {
            return Change.putting(List.of(row(Row.of(sheet), sheet, any(DAYS))));
        }
        Row row = any(rows);
        return random.nextBoolean()
                ? Change.removing(List.of(row))
                : Change.putting(
                        List.of(withValues(row.toBuilder(), sheet, any(DAYS)).build()));
    }

    private Row row(Row.Builder row, Sheet sheet, LocalDate day) {
        row.set(sheet == Units.SHEET ? Units.CODE : Units.UNIT, any(UNITS), cell());
        if (sheet == Generation.SHEET) {
            row.set(Common.DAY, day, cell());
        } else if (sheet == Outages.SHEET) {
            row.set(Common.START, day.minusDays(random.nextInt(3)).atTime(6, 0), cell())
                    .set(Outages.TYPE, OutageType.FORCED, cell());
        } else {
            row.set(Common.FROM, day, cell());
        }
        if (sheet == VariableCosts.SHEET && random.nextBoolean()) {
            row.set(Common.BAND, Band.PEAK, cell());
        }
        return withValues(row, sheet, day).build();
    }

    private Row.Builder withValues(Row.Builder row, Sheet sheet, LocalDate day) {
        LocalDate last = random.nextInt(4) == 0 ? null : day.plusDays(random.nextInt(6));
        double value = random.nextInt(1000);
        if (sheet == Units.SHEET) {
            return row.set(Units.MAXIMUM_POWER, value, cell())
                    .set(Units.PLANT, random.nextInt(4) == 0 ? any(UNITS) : null, cell());
        } else if (sheet == Generation.SHEET) {
            return row.set(Generation.ENERGY, Profile.emptyHours().with(random.nextInt(3), value, cell()), null);
        } else if (sheet == Outages.SHEET) {
            return row.set(Common.END, last == null ? null : last.atTime(9, 0), cell());
        }
        return row.set(sheet == RroOffers.SHEET ? RroOffers.PRICE : VariableCosts.COST, value, cell())
                .set(Common.UNTIL, last, cell());
    }

    private Origin cell() {
        return Inputs.cell(random.nextInt(50), random.nextInt(9));
    }
}
