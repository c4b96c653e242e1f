package cotejo.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import cotejo.rules.explain.Origin;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.MonthlyPrices;
import cotejo.rules.inputs.Participants;
import cotejo.rules.inputs.ProgrammeGeneration;
import cotejo.rules.inputs.RroAssignments;
import cotejo.rules.inputs.RroFailures;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.inputs.SpotPrices;
import cotejo.rules.inputs.Units;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Memory;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.text.Language;
import cotejo.rules.text.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changes that use every kind of value and origin. */
final class Inputs {
    static final LocalDate DAY = LocalDate.of(2025, 3, 10);
    static final LocalDateTime NOW = DAY.atTime(9, 30);
    static final InputFile FILE = new InputFile("año; 'libro'.xlsx", "not really a workbook".getBytes(UTF_8));
    static final String AWKWARD = "Robert'); DROP TABLE revision;-- \"ñ\",\n=1+1";

    private Inputs() {}

    static Origin.InCell cell(int row, int column) {
        return new Origin.InCell(FILE.sheet("Hoja 1"), row, column);
    }

    static Change varied() {
        Origin[] scattered = new Origin[24];
        scattered[3] = cell(9, 9);
        double[] oneHour = IntStream.range(0, 24)
                .mapToDouble(hour -> hour == 3 ? 1e-7 : Double.NaN)
                .toArray();
        return new Change(
                Set.of(Publication.daily(DAY)),
                List.of(),
                List.of(
                        Row.of(Units.SHEET)
                                .set(Units.CODE, new UnitCode("A"), cell(1, 0))
                                .set(Units.TECHNOLOGY, Technology.ENGINE, cell(1, 1))
                                .set(Units.MAXIMUM_POWER, 0.1 + 0.2, cell(1, 2))
                                .set(Units.NAME, AWKWARD, cell(1, 3))
                                .set(Units.CERTIFIED, false, cell(1, 4))
                                .set(Units.LOSS_FACTOR, null, cell(1, 5))
                                .build(),
                        Row.of(MonthlyPrices.SHEET)
                                .set(MonthlyPrices.MONTH, YearMonth.of(2024, 12), cell(2, 0))
                                .set(MonthlyPrices.PRICE, 99.5, cell(2, 1))
                                .build(),
                        Row.of(RroFailures.SHEET)
                                .set(Units.UNIT, new UnitCode("A"), cell(3, 0))
                                .set(Common.START, DAY.atTime(1, 2, 3), cell(3, 1))
                                .build(),
                        demand("D1", 4),
                        Row.of(SpotPrices.SHEET)
                                .set(Common.DAY, DAY, cell(5, 0))
                                .set(SpotPrices.PRICE, Profile.of(Interval.HOURS, oneHour, scattered), cell(9, 9))
                                .build(),
                        Row.programmed(RroAssignments.SHEET, Publication.daily(DAY))
                                .set(Common.DAY, DAY, cell(6, 0))
                                .set(Common.HOUR, 19, cell(6, 0))
                                .set(Units.UNIT, new UnitCode("A"), cell(6, 1))
                                .set(RroAssignments.UP, 5.0, Origin.InCell.spanning(cell(6, 2), cell(9, 2)))
                                .set(RroAssignments.DOWN, 0.0, cell(6, 3))
                                .build(),
                        Row.programmed(ProgrammeGeneration.SHEET, Publication.daily(DAY))
                                .set(Common.DAY, DAY, cell(7, 0))
                                .set(Units.UNIT, new UnitCode("A"), cell(7, 1))
                                .set(
                                        ProgrammeGeneration.POWER,
                                        Profile.of(
                                                List.of(new Interval(0, 1095), new Interval(1095, 1440)),
                                                new double[] {1, -2},
                                                new Profile.Stride(cell(8, 1), 1, 0)),
                                        cell(7, 1))
                                .build()));
    }

    static Row demand(String consumer, int row) {
        Profile profile = Profile.of(
                Interval.HOURS,
                IntStream.range(0, 24).mapToDouble(hour -> row + hour / 3.0).toArray(),
                new Profile.Stride(cell(row, 2), 0, 1));
        return Row.of(Demand.SHEET)
                .set(Common.DAY, DAY, cell(row, 0))
                .set(Participants.PARTICIPANT, new ParticipantCode(consumer), cell(row, 1))
                .set(Demand.ENERGY, profile, cell(row, 2))
                .build();
    }

    /** A hundred to a day, so that they take many blocks. */
    static Change manyConsumers(int count) {
        return Change.putting(IntStream.range(0, count)
                .mapToObj(index -> demand("C" + index, index).toBuilder()
                        .set(Common.DAY, DAY.plusDays(index / 100), cell(index, 0))
                        .build())
                .toList());
    }

    static CaseFile inPart(Path path) throws Refusal {
        return CaseFile.openInPart(path, CaseFile.Supplement.NONE, Memory.NONE);
    }

    /** Every value of a snapshot with its origin. */
    static List<String> contents(Snapshot snapshot) {
        return Sheets.ALL.stream()
                .flatMap(sheet -> snapshot.rows(sheet).stream())
                .flatMap(row -> row.sheet().columns().stream()
                        .flatMap(column -> row.given(column).orElse(null) instanceof Profile profile
                                ? IntStream.range(0, profile.size())
                                        .mapToObj(index -> profile.intervals().get(index) + "=" + profile.value(index)
                                                + profile.origin(index))
                                : Stream.of(column + "=" + row.given(column) + row.origin(column))
                                        .filter(text -> row.origin(column).isPresent()))
                        .map(value -> row.sheet() + " " + row.programme() + " " + value))
                .toList();
    }

    static String cause(org.assertj.core.api.ThrowableAssert.ThrowingCallable call) {
        return Texts.in(Language.ES)
                .word(catchThrowableOfType(Refusal.class, call).problems().get(0));
    }

    /** Changes a case behind Cotejo's back. */
    static void alter(Path path, String sql) throws SQLException, IOException {
        try (CaseLock lock = CaseLock.forWriting(path);
                Connection connection = Database.source(lock, true).getConnection()) {
            new Sql(connection).update(sql);
        }
    }

    static byte[] released(String name) throws IOException {
        try (InputStream in = Inputs.class.getResourceAsStream("/released/" + name)) {
            return in.readAllBytes();
        }
    }
}
