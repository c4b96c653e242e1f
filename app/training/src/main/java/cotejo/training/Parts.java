package cotejo.training;

import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import java.io.IOException;

/** Interprets the parts of a lesson, and names the one whose text is wrong. The rules must not run within it: their errors are not the lesson's. */
record Parts(String lesson) {
    interface Reading<T> {
        T run() throws IOException;
    }

    <T> T read(String part, Reading<T> reading) throws Refusal {
        try {
            return reading.run();
        } catch (IOException | RuntimeException e) {
            throw new Refusal(Message.of("training.badLesson")
                    .with("lesson", lesson)
                    .with("part", part)
                    .with("cause", String.valueOf(e.getMessage())));
        }
    }
}
