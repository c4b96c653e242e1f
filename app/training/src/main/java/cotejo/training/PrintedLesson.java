package cotejo.training;

import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A lesson's teaching pages on one sheet, for someone with no computer at hand. Each picture becomes a table. */
final class PrintedLesson {
    private static final Texts TEXTS = LessonCase.SPANISH;

    /** Enough that the printed outage shows every reserve at work. */
    private static final double RRO_MW = 30;

    private PrintedLesson() {}

    static void write(Lesson lesson, LessonCase example, Paper paper) {
        String number = Integer.toString(Lessons.all().indexOf(lesson) + 1);
        Paper.Page page =
                paper.page(TEXTS.word(Message.of("training.lessonSheet").with("number", number)), 26, 19, 19, 19, 19);
        page.text(number + ". " + lesson.title(), Paper.Look.TITLE);
        page.text(TEXTS.get("training.fictitious"), Paper.Look.NOTE);
        for (Lesson.Stop stop : lesson.steps()) {
            if (stop.text().isEmpty()) {
                continue;
            }
            page.text(example.word(stop.title()), Paper.Look.HEADING);
            page.text(example.word(stop.text()), Paper.Look.TEXT);
            page.table(example.dataOf(stop));
            if (stop.picture() == Lesson.Picture.PRICE) {
                page.table(prices(example.stack()));
            } else if (stop.picture() == Lesson.Picture.OUTAGE) {
                outage(example, page);
            }
            page.endSection();
        }
        page.text(TEXTS.get("guide.recap"), Paper.Look.HEADING);
        lesson.recap().forEach(point -> page.text("• " + point, Paper.Look.TEXT));
        page.text(lesson.source(), Paper.Look.NOTE);
        page.text(TEXTS.word(Message.of("training.nowExercises").with("lesson", lesson.id())), Paper.Look.TEXT);
        page.endSection();
    }

    private static List<List<String>> prices(PlantStack stack) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(headings("picture.demandUpTo", "picture.lastPlant", "picture.priceAxis"));
        double reached = 0;
        for (PlantStack.Plant plant : stack.plants()) {
            reached += plant.mw();
            rows.add(List.of(Numerals.fixed(reached, 0), plant.name(), Numerals.fixed(plant.cost(), 2)));
        }
        return rows;
    }

    private static void outage(LessonCase example, Paper.Page page) {
        PlantStack stack = example.stack();
        Outage outage =
                new Outage(stack, example.demand(), RRO_MW, true, stack.plants().get(1));
        page.text(
                TEXTS.word(Message.of("picture.printedOutage")
                        .with("demand", Numerals.fixed(outage.demand(), 0))
                        .with("holder", stack.cheapest().name())
                        .with("rro", Numerals.fixed(RRO_MW, 0))
                        .with("standby", stack.dearest().name())
                        .with("plant", outage.lost().name())
                        .with("mw", Numerals.fixed(outage.before().outputOf(outage.lost()), 0))),
                Paper.Look.TEXT);
        List<List<String>> rows = new ArrayList<>();
        rows.add(headings("picture.when", "picture.who", "picture.gives", "picture.stillMissing"));
        outage.responses()
                .forEach(response -> rows.add(List.of(
                        TEXTS.word(response.reserve().moment()),
                        TEXTS.word(response.reserve()),
                        Numerals.fixed(response.mw(), 0),
                        Numerals.fixed(response.missing(), 0))));
        page.table(rows);
    }

    private static List<String> headings(String... keys) {
        return Stream.of(keys).map(TEXTS::get).toList();
    }
}
