package cotejo.workbooks.cells;

import cotejo.rules.sheet.BadValue;
import cotejo.rules.text.Message;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Time zones as files name them. Guatemala keeps one offset all year. */
public final class Zones {
    public static final ZoneOffset MARKET = ZoneOffset.ofHours(-6);

    private static final String OFFSET = "([+−-]\\s?\\d{1,2}(?::?[0-5]\\d)?)";
    private static final Pattern NAMED = Pattern.compile(
            "(?i)(?<!\\p{L})(?:UTC|GMT|zulu|tiempo universal(?: coordinado)?)(?!\\p{L})\\s*" + OFFSET + "?(?![\\d/])");
    private static final Pattern LOCAL = Pattern.compile("(?i)guatemala|local|centroam|central am|\\bCST\\b");
    private static final Pattern LABELLED =
            Pattern.compile("(?i)(?:zona horaria|huso(?: horario)?|time ?zone)\\s*[:=]?\\s*(\\S.*)");
    private static final Pattern MOMENT = Pattern.compile("(?i)\\d:\\d\\d\\s*(UTC|GMT)");

    private Zones() {}

    /** The offsets that a title or a heading gives to the data. One after a clock time says only when the file was made. */
    public static Set<ZoneOffset> in(String text) throws BadValue {
        String plain = MOMENT.matcher(text.replace('_', ' ')).replaceAll("");
        Set<ZoneOffset> found = new LinkedHashSet<>();
        for (Matcher named = NAMED.matcher(plain); named.find(); ) {
            found.add(offset(Objects.toString(named.group(1), ""), text));
        }
        Matcher labelled = LABELLED.matcher(plain);
        if (found.isEmpty()
                && labelled.find()
                && !LOCAL.matcher(labelled.group(1)).find()) {
            found.add(offset(labelled.group(1), text));
        } else if (found.contains(ZoneOffset.UTC)
                && Pattern.compile("(?i)hora (local|de guatemala)|local time")
                        .matcher(plain)
                        .find()) {
            found.add(MARKET);
        }
        return found;
    }

    public static String without(String heading) {
        return NAMED.matcher(heading.replace('_', ' '))
                .replaceAll("")
                .replaceAll("(?i)\\(hora local\\)|\\blocal\\b", "");
    }

    /** Empty text is UTC itself. */
    static ZoneOffset offset(String signed, String whole) throws BadValue {
        String digits = signed.replace('−', '-').replace(" ", "").replaceFirst("^([+-])(\\d(:?\\d\\d)?)$", "$10$2");
        try {
            return digits.isEmpty() ? ZoneOffset.UTC : ZoneOffset.of(digits);
        } catch (DateTimeException e) {
            throw new BadValue(Message.of("read.badZone").with("value", whole));
        }
    }

    public static String name(ZoneOffset zone) {
        return zone.equals(ZoneOffset.UTC) ? "UTC" : "UTC" + zone;
    }
}
