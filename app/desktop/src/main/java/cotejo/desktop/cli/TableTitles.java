package cotejo.desktop.cli;

import cotejo.dispatch.result.Dispatch;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.offering.OfferCurve;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.review.Tables;
import cotejo.rules.table.ResultTable;
import cotejo.rules.text.Names;
import cotejo.rules.text.Vocabulary;
import java.util.List;
import java.util.stream.Stream;

/** Lets a call name a table by its title, in either language. A name, or any other text, stays as it is. */
final class TableTitles {
    private TableTitles() {}

    /** The tables that {@code show}, {@code explain} and {@code offer} take. */
    static List<ResultTable<?>> ofReview() {
        return Stream.<Stream<ResultTable<?>>>of(
                        Catalogue.TABLES.stream().map(Tables.Entry::declaration),
                        Remuneration.TABLES.stream(),
                        OfferCurve.TABLES.stream())
                .flatMap(tables -> tables)
                .distinct()
                .toList();
    }

    static List<ResultTable<?>> ofDispatch() {
        return Dispatch.TABLES.stream()
                .<ResultTable<?>>map(Dispatch.Entry::declaration)
                .toList();
    }

    /** The name of the table of a review. */
    static String nameOf(String words) {
        return Catalogue.table(words).isPresent() ? words : nameOf(words, ofReview());
    }

    static String nameOf(String words, List<ResultTable<?>> tables) {
        String folded = Names.fold(words);
        return tables.stream().anyMatch(table -> Names.fold(table.name()).equals(folded))
                ? words
                : new Vocabulary<ResultTable<?>>(tables, List::of)
                        .find(words)
                        .map(ResultTable::name)
                        .orElse(words);
    }
}
