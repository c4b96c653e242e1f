package cotejo.desktop.shell;

import cotejo.desktop.session.Results;
import cotejo.desktop.subject.Subject;
import cotejo.desktop.widgets.Place;
import cotejo.desktop.widgets.Screen;
import cotejo.rules.audit.Catalogue;
import cotejo.rules.catalogue.Rule;
import cotejo.rules.text.Bundled;
import cotejo.rules.text.Glossary;
import cotejo.rules.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** All that can be searched for in a case: its units and companies, and the screens, terms, tables, sheets and clauses. */
final class SearchIndex {
    private SearchIndex() {}

    static List<Found> of(Frame frame, Results results) {
        List<Found> all = new ArrayList<>();
        if (results.failure().isEmpty()) {
            Subject.allIn(results)
                    .forEach(subject -> all.add(Found.of(
                            frame.word(subject),
                            subject.kind(),
                            "",
                            () -> frame.goTo(new Place.About(subject.code())),
                            subject.code(),
                            subject.name())));
        }
        for (Screen screen : frame.screens()) {
            all.add(screen(frame, screen, ""));
            screen.parts().forEach(part -> all.add(screen(frame, part, frame.text(screen.key()))));
        }
        Glossary.in(frame.texts().language())
                .entries()
                .forEach(entry -> all.add(Found.of(
                        entry.term(),
                        Message.of("search.term"),
                        entry.definition(),
                        () -> frame.showTerm(entry.term()))));
        Catalogue.TABLES.forEach(entry -> all.add(Found.of(
                frame.word(entry.declaration()),
                Message.of("search.table"),
                "",
                () -> frame.goTo(TablePlaces.of(entry.declaration().name())),
                entry.declaration().name())));
        Catalogue.SHEETS.forEach(sheet -> all.add(Found.of(
                sheet.name(),
                Message.of("search.sheet"),
                frame.word(sheet),
                () -> frame.goTo(new Place.InSheet(sheet)))));
        Map<String, String> titles =
                Bundled.properties("texts/clauses_" + frame.texts().language().tag());
        for (Rule rule : Rule.values()) {
            String title = Objects.requireNonNull(titles.get(rule.name()), rule.name());
            all.add(Found.of(
                    rule.clause() + " · " + title,
                    Message.of("search.clause"),
                    "",
                    () -> {
                        frame.goTo(TablePlaces.of(rule));
                        frame.say(Message.of("search.appliedHere")
                                .with("clause", rule.clause().toString())
                                .with("title", title));
                    },
                    rule.clause().number(),
                    rule.clause().toString(),
                    title));
        }
        return all;
    }

    private static Found screen(Frame frame, Screen screen, String within) {
        return Found.of(frame.text(screen.key()), Message.of("search.screen"), within, () -> frame.openScreen(screen));
    }
}
