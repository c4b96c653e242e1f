package cotejo.rules.audit;

import static java.util.stream.Collectors.toMap;

import cotejo.rules.filing.FiledDifference;
import cotejo.rules.filing.FiledTable;
import cotejo.rules.inputs.Sheets;
import cotejo.rules.review.MapLine;
import cotejo.rules.review.Review;
import cotejo.rules.review.Tables;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.table.ResultTable;
import cotejo.rules.table.Table;
import cotejo.rules.text.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Every sheet and table: those of the rules, and those of the filing and its review, which are made from them. */
public final class Catalogue {
    /** The sheets that a user's file may hold, each after those that it refers to. */
    public static final List<Sheet> IMPORTABLE = Stream.concat(
                    Sheets.TEMPLATE.stream(), FiledTable.ALL.stream().map(FiledTable::sheet))
            .distinct()
            .toList();

    public static final List<Sheet> SHEETS =
            Stream.concat(Sheets.ALL.stream(), IMPORTABLE.stream()).distinct().toList();

    public static final List<Tables.Entry<?>> TABLES = Tables.all().stream()
            .<Tables.Entry<?>>flatMap(entry -> !entry.declaration().equals(Tables.FINDINGS)
                    ? Stream.of(entry)
                    : Stream.of(
                            new Tables.Entry<>(
                                    Question.TABLE, review -> Audit.of(review).questions()),
                            new Tables.Entry<>(
                                    ReviewedFinding.TABLE,
                                    review -> Audit.of(review).byDay()),
                            new Tables.Entry<>(
                                    FiledDifference.TABLE,
                                    review -> Audit.of(review).diagnosis().differences()),
                            new Tables.Entry<>(
                                    SignOff.TABLE, review -> Audit.of(review).signOffs()),
                            new Tables.Entry<>(MapLine.TABLE, MapLine::ifAny)))
            .toList();

    private static final Map<String, Sheet> BY_NAME =
            SHEETS.stream().collect(toMap(sheet -> Names.fold(sheet.name()), sheet -> sheet));

    private static final Map<String, Tables.Entry<?>> TABLES_BY_NAME = TABLES.stream()
            .collect(toMap(entry -> Names.fold(entry.declaration().name()), entry -> entry));

    private Catalogue() {}

    public static Optional<Sheet> sheet(String name) {
        return Optional.ofNullable(BY_NAME.get(Names.fold(name)));
    }

    public static Optional<Tables.Entry<?>> table(String name) {
        return Optional.ofNullable(TABLES_BY_NAME.get(Names.fold(name)));
    }

    /** Every table that the data allows. The questions, the findings, and the differences from a filing, are there even if there are none, which says so. */
    public static List<Table<?>> filled(Review review) {
        return filled(review.hurried(), table -> true);
    }

    /** The same of some tables, with no work spent on the others. */
    public static List<Table<?>> filled(Review review, Predicate<ResultTable<?>> wanted) {
        return TABLES.stream()
                .filter(entry -> wanted.test(entry.declaration()))
                .<Table<?>>map(entry -> entry.of(review))
                .filter(table -> !table.rows().isEmpty()
                        || table.declaration().equals(Question.TABLE)
                        || table.declaration().equals(ReviewedFinding.TABLE)
                        || (table.declaration().equals(FiledDifference.TABLE)
                                && Audit.of(review).diagnosis().compared() > 0))
                .toList();
    }
}
