package cotejo.store;

import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.Days;
import cotejo.rules.inputs.Demand;
import cotejo.rules.inputs.Generation;
import cotejo.rules.inputs.Market;
import cotejo.rules.inputs.Outages;
import cotejo.rules.inputs.RroOffers;
import cotejo.rules.inputs.Units;
import cotejo.rules.inputs.VariableCosts;
import cotejo.rules.market.Band;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Change;
import cotejo.rules.sheet.Memory;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.RowKey;
import cotejo.rules.sheet.Scope;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.state.UnitStates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever was imported, edited and undone, a case that is read in part says what a replay of all its changes says. */
class ReplayTest {
    private final Map<String, String> kept = new HashMap<>();
    private final Memory memory = new Memory() {
        @Override
        public Optional<String> recall(String name) {
            return Optional.ofNullable(kept.get(name));
        }

        @Override
        public void keep(String name, String text) {
            kept.put(name, text);
        }
    };

    @Property(seed = "18", tries = 25)
    void afterAnySequenceOfImportsEditsAndUndos(@ForAll long seed) throws IOException, Refusal {
        Random random = new Random(seed);
        RandomChanges changes = new RandomChanges(random);
        Path folder = Files.createTempDirectory("cotejo");
        Path path = folder.resolve("caso.cotejo");
        Map<Long, Change> made = new HashMap<>();
        CaseFile.create(path).close();
        try {
            for (int opening = 0; opening < 3; opening++) {
                try (CaseFile file = CaseFile.openInPart(path, CaseFile.Supplement.NONE, memory)) {
                    for (int step = 0; step < 12; step++) {
                        takeAStep(file, changes, made, random.nextInt(10));
                        List<Change> active = file.history().stream()
                                .filter(revision -> !revision.undone())
                                .map(revision -> made.get(revision.number()))
                                .toList();
                        compare(
                                random.nextBoolean()
                                        ? file.snapshot()
                                        : file.snapshot().unread(),
                                active,
                                changes);
                    }
                }
            }
        } finally {
            Files.delete(path);
            Files.delete(folder);
        }
    }

    @Example
    void aResultIsRememberedUntilTheRowsThatItAskedForChange() throws IOException, Refusal {
        Path path = Files.createTempDirectory("cotejo").resolve("caso.cotejo");
        CaseFile.create(path).close();
        AtomicInteger runs = new AtomicInteger();
        Function<Snapshot, String> consumers = inputs -> runs.incrementAndGet() + ":"
                + Days.on(inputs, Demand.SHEET, Inputs.DAY).size();
        try (CaseFile file = CaseFile.openInPart(path, CaseFile.Supplement.NONE, memory)) {
            file.edit(Change.putting(List.of(Inputs.demand("A", 1))), Inputs.NOW);
            assertThat(file.snapshot().remembered("consumers", consumers)).isEqualTo("1:1");
            file.edit(
                    Change.putting(List.of(Inputs.demand("A", 1).toBuilder()
                            .set(Common.DAY, Inputs.DAY.plusDays(1), null)
                            .build())),
                    Inputs.NOW);
            assertThat(file.snapshot().remembered("consumers", consumers)).isEqualTo("1:1");
            assertThat(file.snapshot()
                            .with(Change.putting(List.of(Inputs.demand("B", 1))))
                            .remembered("consumers", consumers))
                    .isEqualTo("2:2");
            assertThat(file.snapshot().remembered("consumers", consumers)).isEqualTo("1:1");
            file.edit(Change.putting(List.of(Inputs.demand("B", 1))), Inputs.NOW);
            assertThat(file.snapshot().remembered("consumers", consumers)).isEqualTo("3:2");
        } finally {
            Files.delete(path);
            Files.delete(path.getParent());
        }
    }

    private static void takeAStep(CaseFile file, RandomChanges changes, Map<Long, Change> made, int kind)
            throws Refusal {
        if (kind < 8 || made.isEmpty()) {
            Change change = kind < 6 ? changes.publication() : changes.edit(file.snapshot());
            made.put(file.edit(change, Inputs.NOW).number(), change);
            return;
        }
        Revision chosen = changes.any(file.history());
        if (chosen.undone()) {
            file.redo(List.of(chosen.number()));
        } else {
            file.undo(chosen.number());
        }
    }

    private static void compare(Snapshot stored, List<Change> active, RandomChanges changes) {
        LocalDate day = changes.any(RandomChanges.DAYS);
        Snapshot whole = Snapshot.EMPTY.with(active);
        Market market = Market.of(stored);
        // These come first, while little has been read.
        for (UnitCode unit : RandomChanges.UNITS) {
            assertThat(text(market.dated(RroOffers.SHEET).on(day, unit)))
                    .isEqualTo(text(holding(whole, RroOffers.SHEET, day, unit)));
            assertThat(text(market.dated(VariableCosts.SHEET).on(day, unit)))
                    .isEqualTo(text(holding(whole, VariableCosts.SHEET, day, unit)));
            assertThat(text(market.dated(Units.SHEET).on(day, unit)))
                    .isEqualTo(text(holding(whole, Units.SHEET, day, unit)));
        }
        assertThat(about(stored, day)).isEqualTo(about(whole, day));
        assertThat(stored.remembered(
                        "about " + day.getDayOfMonth() % 2,
                        inputs -> about(inputs, RandomChanges.DAYS.get(10 + day.getDayOfMonth() % 2))))
                .isEqualTo(about(whole, RandomChanges.DAYS.get(10 + day.getDayOfMonth() % 2)));
        assertThat(text(stored.rows(Outages.SHEET, Scope.touching(day, day))))
                .isEqualTo(text(whole.rows(Outages.SHEET).stream()
                        .filter(row -> !row.get(Common.START).toLocalDate().isAfter(day)
                                && !Collections.max(List.of(
                                                row.get(Common.START),
                                                row.find(Common.END).orElse(LocalDateTime.MAX)))
                                        .toLocalDate()
                                        .isBefore(day))
                        .toList()));
        for (Sheet sheet : RandomChanges.SHEETS) {
            assertThat(stored.count(sheet)).isEqualTo(whole.rows(sheet).size());
            assertThat(stored.has(sheet)).isEqualTo(!whole.rows(sheet).isEmpty());
            assertThat(text(stored.rows(sheet, Scope.OWN)))
                    .isEqualTo(text(whole.rows(sheet).stream()
                            .filter(row -> row.programme().isEmpty())
                            .toList()));
            SortedMap<RowKey, Row> replayed = replayed(active, sheet);
            replayed.forEach(
                    (key, row) -> assertThat(text(stored.find(sheet, key))).isEqualTo(text(Optional.of(row))));
            if (stored.published(Publication.Kind.REDISPATCH).isEmpty()
                    && stored.published(Publication.Kind.POST_DISPATCH).isEmpty()) {
                assertThat(text(stored.rows(sheet))).isEqualTo(text(List.copyOf(replayed.values())));
            }
        }
        assertThat(Inputs.contents(stored)).isEqualTo(Inputs.contents(whole));
    }

    /** What the facts say of a day. */
    private static String about(Snapshot snapshot, LocalDate day) {
        Market market = Market.of(snapshot);
        UnitStates states = new UnitStates(market);
        return market.fleet().on(day).stream()
                        .map(unit -> List.of(
                                unit.code(),
                                unit.figure(Units.MAXIMUM_POWER).value(),
                                unit.plant(),
                                market.fleet().membersOf(unit.code(), day).size(),
                                states.at(unit.code(), day.atTime(12, 0)).isOut(),
                                text(market.dated(VariableCosts.SHEET).inBand(day, unit.code(), Band.PEAK))))
                        .toList()
                + text(Days.on(snapshot, Generation.SHEET, day));
    }

    private static SortedMap<RowKey, Row> replayed(List<Change> changes, Sheet sheet) {
        SortedMap<RowKey, Row> rows = new TreeMap<>();
        for (Change change : changes) {
            rows.values()
                    .removeIf(row -> row.programme()
                            .filter(change.replacedProgrammes()::contains)
                            .isPresent());
            change.removed().stream().filter(row -> row.sheet() == sheet).forEach(row -> rows.remove(row.key()));
            change.put().stream()
                    .filter(row -> row.sheet() == sheet)
                    .forEach(row -> rows.merge(row.key(), row, (earlier, later) -> later.replacing(earlier)));
        }
        return rows;
    }

    /** By looking at every row: of the first rank whose latest row has not ended, that row. */
    private static Optional<Row> holding(Snapshot whole, Sheet sheet, LocalDate day, UnitCode unit) {
        return IntStream.range(0, 3)
                .boxed()
                .flatMap(rank -> whole.rows(sheet).stream()
                        .filter(row -> row.rank() == rank
                                && row.key().values().get(0).equals(unit)
                                && !row.get(Common.FROM).isAfter(day))
                        .filter(row -> sheet != VariableCosts.SHEET
                                || row.find(Common.BAND).isEmpty())
                        .reduce((earlier, later) -> later)
                        .filter(row -> sheet == Units.SHEET
                                || !row.find(Common.UNTIL).orElse(day).isBefore(day))
                        .stream())
                .findFirst();
    }

    private static String text(Optional<Row> row) {
        return text(row.stream().toList());
    }

    private static String text(List<Row> rows) {
        return rows.stream()
                .map(row -> row.programme()
                        + row.sheet().columns().stream()
                                .map(column -> row.given(column)
                                        .<Object>map(value -> value instanceof Profile ? value.hashCode() : value))
                                .toList()
                                .toString())
                .toList()
                .toString();
    }
}
