package cotejo.workbooks.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import cotejo.rules.calendar.DueItem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Message;
import cotejo.rules.text.Sha256;
import cotejo.rules.text.Texts;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Deadlines as iCalendar (RFC 5545). Importing a file again updates its events, since each keeps its identifier. */
public final class CalendarFile {
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** Guatemala has no daylight saving. */
    private static final ZoneOffset GUATEMALA = ZoneOffset.ofHours(-6);

    private static final int LONGEST_LINE_BYTES = 75;

    private CalendarFile() {}

    public static void write(List<DueItem> items, Texts texts, Instant now, Path target) throws Refusal {
        String text = Stream.of(
                        Stream.of("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Cotejo//Calendario//ES"),
                        items.stream().flatMap(item -> event(item, texts, now)),
                        Stream.of("END:VCALENDAR"))
                .flatMap(lines -> lines)
                .map(CalendarFile::folded)
                .collect(joining());
        SafeFile.write(target, out -> out.write(text.getBytes(UTF_8)));
    }

    private static Stream<String> event(DueItem item, Texts texts, Instant now) {
        List<?> title = Stream.of(item.deadline(), item.participant(), item.punctuality())
                .filter(Objects::nonNull)
                .toList();
        return Stream.of(
                "BEGIN:VEVENT",
                "UID:"
                        + Sha256.of((item.deadline().code() + "|" + item.reference() + "|" + item.participant())
                                        .getBytes(UTF_8))
                                .substring(0, 32)
                        + "-cotejo",
                "DTSTAMP:" + UTC.format(now),
                "DTSTART:" + UTC.format(item.due().toInstant(GUATEMALA)),
                "SUMMARY:" + escaped(texts.word(Message.joining(title))),
                "DESCRIPTION:"
                        + escaped(item.clause() + ". " + texts.word(item.time().reason())),
                "TRANSP:TRANSPARENT",
                "END:VEVENT");
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\R", "\\\\n").replaceAll("\\p{Cc}", " ");
    }

    private static String folded(String line) {
        StringBuilder folded = new StringBuilder();
        int bytes = 0;
        for (String character : line.codePoints().mapToObj(Character::toString).toList()) {
            int size = character.getBytes(UTF_8).length;
            if (bytes + size > LONGEST_LINE_BYTES) {
                folded.append("\r\n ");
                bytes = 1;
            }
            folded.append(character);
            bytes += size;
        }
        return folded.append("\r\n").toString();
    }
}
