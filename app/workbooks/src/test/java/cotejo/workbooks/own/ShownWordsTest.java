package cotejo.workbooks.own;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import cotejo.rules.audit.Catalogue;
import cotejo.rules.explain.Measure;
import cotejo.rules.filing.FiledTable;
import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.Parameter;
import cotejo.rules.inputs.Parameters;
import cotejo.rules.settlement.Concept;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Edits;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Progress;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.Snapshot;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.table.Field;
import cotejo.rules.text.Choice;
import cotejo.rules.text.Language;
import cotejo.rules.text.Names;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import cotejo.rules.text.Worded;
import cotejo.workbooks.Workbooks;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Book;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * Whatever is shown is accepted, in either language. The words come from the texts, so rewording one is safe unless it makes two
 * columns of a sheet, or two values of a list, read alike: then this fails, and names them.
 */
class ShownWordsTest {
    private static final Answers POINT = new Answers(Answers.DecimalMark.POINT, null);

    /** A heading, the value under it, and the column that must come to hold that value. */
    private record Shown(String heading, Object value, Column<?> column) {}

    @Property(seed = "19", tries = 6, shrinking = ShrinkingMode.OFF)
    void everySheetIsReadAsTheWindowShowsIt(@ForAll long seed) throws Refusal {
        Random random = new Random(seed);
        List<String> misread = new ArrayList<>();
        for (Language language : Language.values()) {
            Texts texts = Texts.in(language);
            for (Sheet sheet : Catalogue.IMPORTABLE) {
                if (sheet != Parameters.SHEET) {
                    misreading(sheet, column -> column.term().measure().after(column.term()), texts, random)
                            .ifPresent(misread::add);
                }
            }
        }
        assertThat(misread).isEmpty();
    }

    @Property
    void everyFilingIsReadUnderItsTablesHeadings(@ForAll Language language) throws Refusal {
        List<String> misread = new ArrayList<>();
        for (FiledTable<?> filed : FiledTable.ALL) {
            Function<Column<?>, Worded> heading = column -> filed.table()
                    .field(column.name())
                    .<Worded>map(Field::heading)
                    .orElse(column.term());
            misreading(filed.sheet(), heading, Texts.in(language), new Random(1))
                    .ifPresent(misread::add);
        }
        assertThat(misread).isEmpty();
    }

    @Property
    void noOtherColumnOfATableIsTakenForOneOfItsFiling(@ForAll Language language) {
        List<String> taken = new ArrayList<>();
        for (FiledTable<?> filed : FiledTable.ALL) {
            for (Field<?> field : filed.table().fields()) {
                String heading = Texts.in(language).word(field.heading());
                Headings.bind(heading, 0, filed.sheet().columns())
                        .or(() -> ShownHeadings.EITHER_LANGUAGE.bind(
                                heading, 0, filed.sheet().columns()))
                        .filter(binding -> !binding.column().name().equals(field.name()))
                        .ifPresent(binding -> taken.add(filed.sheet() + ": «" + heading + "» of " + field.name()
                                + " is read as " + binding.column()));
            }
        }
        assertThat(taken).isEmpty();
    }

    @Property
    void everyListedValueIsKnownByItsWords(@ForAll Language language) {
        List<String> misread = new ArrayList<>();
        Stream.concat(
                        Catalogue.SHEETS.stream().flatMap(sheet -> sheet.columns().stream()),
                        Parameter.KNOWN.stream().map(Parameter::declaration))
                .forEach(column -> column.choices()
                        .forEach(choice -> choice.wordings().stream()
                                .map(Texts.in(language)::word)
                                .filter(words -> !isReadAs(column, words, choice))
                                .forEach(words -> misread.add(column + ": «" + words + "» is not " + choice.code()))));
        assertThat(misread).isEmpty();
        assertThat(Concept.values())
                .allSatisfy(
                        concept -> assertThat(Concept.named(Texts.in(language).word(concept)))
                                .contains(concept));
    }

    @Property
    void everyFiledListIsDeclaredAndEverySheetIsKnownByItsNameOrTitle(@ForAll Language language) {
        assertThat(Catalogue.IMPORTABLE)
                .allSatisfy(sheet -> assertThat(SheetNames.declared(
                                sheet.name() + " " + Texts.in(language).word(YearMonth.of(2025, 3))))
                        .contains(sheet));
        for (FiledTable<?> filed : FiledTable.ALL) {
            String title = Texts.in(language).word(filed.table());
            assertThat(SheetNames.declared("AMM_" + title)).as(title).contains(filed.sheet());
            assertThat(filed.sheet().columns())
                    .filteredOn(column -> column != FiledStatement.CONCEPT
                            && filed.table()
                                    .field(column.name())
                                    .filter(field -> field.kind() == ValueType.Kind.CHOICE)
                                    .isPresent())
                    .allMatch(column -> !column.choices().isEmpty(), "lists its values in " + filed.sheet());
        }
    }

    @Property(seed = "19", tries = 20)
    void everyValueIsTypedAsItIsShown(@ForAll long seed, @ForAll Language language) throws BadValue {
        Random random = new Random(seed);
        Texts texts = Texts.in(language);
        for (Sheet sheet : Catalogue.IMPORTABLE) {
            for (Column<?> column : sheet.columns()) {
                if (column.type().kind() != ValueType.Kind.PROFILE) {
                    Object value = anyValue(column, random);
                    for (String shown : spellings(value, column.term().measure(), texts)) {
                        assertThat(isSame(column.parseTyped(shown), value))
                                .as("%s.%s: %s", sheet, column, shown)
                                .isTrue();
                    }
                }
            }
        }
    }

    @Property(seed = "19", tries = 6)
    void everyParameterIsImportedAndTypedAsItIsShownAndStoredAsCodes(@ForAll long seed, @ForAll Language language)
            throws Refusal {
        Random random = new Random(seed);
        Texts texts = Texts.in(language);
        Edits edits = new Edits(Snapshot.EMPTY, LocalDateTime.of(2025, 3, 1, 8, 0));
        for (Parameter<?> parameter : Parameter.KNOWN) {
            Object value = anyValue(parameter.declaration(), random);
            String name = texts.word(parameter.wordings().get(random.nextInt(2)));
            String file = texts.word(Parameters.NAME.term()) + "\t" + texts.word(Parameters.VALUE.term()) + "\n" + name
                    + "\t" + texts.word(value);
            Map<Column<?>, String> typed = Map.of(Parameters.NAME, name, Parameters.VALUE, texts.word(value));

            assertThat(Stream.concat(
                            read(Parameters.SHEET, file, new Report()).stream(),
                            edits.addRow(Parameters.SHEET, typed).put().stream()))
                    .extracting(row -> row.get(Parameters.NAME) + "=" + row.get(Parameters.VALUE))
                    .containsExactlyElementsOf(Collections.nCopies(2, parameter.name() + "=" + ValueType.plain(value)));
        }
    }

    /** One row under all of a sheet's headings, in any order. Its values need not make sense together. */
    private static Optional<String> misreading(
            Sheet sheet, Function<Column<?>, Worded> heading, Texts texts, Random random) throws Refusal {
        List<Shown> cells = new ArrayList<>();
        List<Shown> hours = new ArrayList<>();
        int layout = random.nextInt(3);
        for (Column<?> column : sheet.columns()) {
            if (column.type().kind() != ValueType.Kind.PROFILE) {
                cells.add(new Shown(texts.word(heading.apply(column)), anyValue(column, random), column));
            } else if (layout == 0) {
                cells.add(new Shown(texts.word(Common.HOUR.term()), 1, Common.HOUR));
                hours.add(new Shown(texts.word(heading.apply(column)), anyValue(column, random), column));
            } else {
                IntStream.range(0, 24)
                        .mapToObj(hour -> layout == 1 ? "H" + (hour + 1) : texts.word(Interval.HOURS.get(hour)))
                        .forEach(label -> hours.add(new Shown(label, anyValue(column, random), column)));
            }
        }
        Collections.shuffle(cells, random);
        List<Shown> line = Stream.concat(cells.stream(), hours.stream()).toList();
        String file = line.stream().map(Shown::heading).collect(joining("\t")) + "\n"
                + line.stream().map(cell -> texts.word(cell.value())).collect(joining("\t"));
        Report report = new Report();
        List<Row> rows = read(sheet, file, report);
        boolean same = rows.size() == 1
                && cells.stream()
                        .filter(cell -> sheet.columns().contains(cell.column()))
                        .allMatch(cell -> holds(rows.get(0), cell))
                && IntStream.range(0, hours.size())
                        .allMatch(hour -> hours.get(hour)
                                .value()
                                .equals(((Profile)
                                                rows.get(0).get(hours.get(hour).column()))
                                        .value(hour)));
        return same
                ? Optional.empty()
                : Optional.of("\n" + sheet + "\n" + file + "\n"
                        + Stream.concat(report.problems().stream(), report.notices().stream())
                                .map(texts::word)
                                .toList());
    }

    private static boolean holds(Row row, Shown cell) {
        return isSame(row.given(cell.column()).<Object>map(value -> value).orElse(""), cell.value());
    }

    /** A filing's listed value that differs from its code only in case or accents is kept as written, and compared folded. */
    private static boolean isSame(Object read, Object shown) {
        return shown instanceof Choice choice
                ? Names.fold(ValueType.plain(read)).equals(Names.fold(choice.code()))
                : ValueType.plain(read).equals(ValueType.plain(shown));
    }

    private static List<Row> read(Sheet sheet, String file, Report report) throws Refusal {
        try (Book book = Book.open(Workbooks.text("a.tsv", file), Progress.SILENT)) {
            return new SheetReader(POINT, report, Progress.SILENT).read(book.read("a"), sheet, Mapping.NONE);
        }
    }

    private static boolean isReadAs(Column<?> column, String words, Choice choice) {
        try {
            return isSame(column.parse(words), choice);
        } catch (BadValue e) {
            return false;
        }
    }

    private static List<String> spellings(Object value, Measure measure, Texts texts) {
        if (!(value instanceof Double number)) {
            return List.of(texts.word(value));
        }
        String fixed = Numerals.fixed(number, Math.max(2, measure.decimals()));
        return List.of(texts.word(value), fixed, measure.hasSymbol() ? fixed + " " + texts.word(measure) : fixed);
    }

    private static Object anyValue(Column<?> column, Random random) {
        LocalDate day = LocalDate.of(2020, 1, 1).plusDays(random.nextInt(3_000));
        // No factor, percentage or price of a reserve reaches a thousand, and 1,025 is refused for them.
        boolean small = Set.of(Measure.RATIO, Measure.PERCENT, Measure.USD_PER_KW_MONTH, Measure.USD_PER_MW_HOUR)
                .contains(column.term().measure());
        double least = Math.max(column.limits().least(), small ? -499 : -5_000);
        double span = Math.min(column.limits().most(), least + (small ? 998 : 10_000)) - least;
        if (!column.choices().isEmpty()) {
            return column.choices().get(random.nextInt(column.choices().size()));
        }
        return switch (column.type().kind()) {
            case NUMBER, PROFILE -> Math.ceil(4 * (least + span * (1 - random.nextDouble()))) / 4 + 0.0;
            case INTEGER -> (int) least + random.nextInt((int) span + 1);
            case DATE -> day;
            case DATE_TIME -> day.atTime(random.nextInt(24), random.nextInt(60));
            case MONTH -> YearMonth.from(day);
            case FLAG -> random.nextBoolean();
            case TEXT, CHOICE -> "X" + (100 + random.nextInt(900));
        };
    }
}
