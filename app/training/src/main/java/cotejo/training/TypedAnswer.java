package cotejo.training;

import static java.util.stream.Collectors.joining;

import cotejo.rules.explain.Measure;
import cotejo.rules.sheet.BadValue;
import cotejo.rules.text.Message;
import cotejo.rules.text.Names;
import cotejo.workbooks.cells.Answers.DecimalMark;
import cotejo.workbooks.cells.NumberText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a number as a person types it, with or without its unit. */
final class TypedAnswer {
    private static final int LONGEST = 80;
    private static final Pattern AROUND_A_NUMBER = Pattern.compile(
            "(?<before>[^\\d.,]*(?:(?<=[\\p{L}$])\\. +)?)(?<digits>[.,]?\\d(?:[\\d.,'’ ]*\\d)?(?:[eE][+-]?\\d{1,2})?)(?<after>\\D*)");
    private static final Pattern DOLLAR_SIGN = Pattern.compile("(?i)US ?\\$|\\$ ?USD?\\b");
    private static final Pattern WORD = Pattern.compile("\\p{L}+|[^\\s/·*.=+()-]");
    private static final Set<String> LINKS =
            Set.of("por", "al", "a", "la", "el", "de", "cada", "per", "an", "equivalentes");
    private static final Map<String, String> UNITS = spellings(
            "$ usd dolar dolares dollar dollars",
            "% porciento ciento percent cent",
            "q gtq quetzal quetzales",
            "mw megavatio megavatios megawatt megawatts",
            "kw kilovatio kilovatios kilowatt kilowatts",
            "mwh",
            "kwh",
            "gwh",
            "h hr hrs hora horas hour hours",
            "min minuto minutos minute minutes",
            "dia dias day days",
            "mes meses month months");

    private TypedAnswer() {}

    /** {@code per} is the period that an amount is for, or empty. A percentage is read as a fraction where one is asked for. */
    static double read(String typed, Measure measure, String per) throws BadValue {
        return read(typed, measure, per, measure == Measure.USD);
    }

    /** As the first edition's worksheets are marked, where "1,600" has two readings even as an amount of money. */
    static double readStrictly(String typed, Measure measure, String per) throws BadValue {
        return read(typed, measure, per, false);
    }

    /** An amount of {@code money} has no three decimals, so a comma before three digits groups thousands. */
    private static double read(String typed, Measure measure, String per, boolean money) throws BadValue {
        String text = Names.trim(typed).replaceAll("[−–]", "-").replaceAll("\\p{Zs}", " ");
        Matcher parts = AROUND_A_NUMBER.matcher(text);
        if (text.length() > LONGEST || !parts.matches()) {
            throw new BadValue(Message.of("training.notOneNumber"));
        }
        String before = parts.group("before");
        String after = parts.group("after");
        // In "US$.50" the point may end the currency or begin the cents.
        if (parts.group("digits").startsWith(".") && before.matches(".*[\\p{L}$]")) {
            throw new BadValue(Message.of("training.notOneNumber"));
        }
        String unit = unitIn(before + " " + after);
        if (!unit.isEmpty() && !fitting(measure, per).contains(unit)) {
            throw new BadValue((measure.hasSymbol()
                            ? Message.of("training.otherUnit").with("unit", measure)
                            : Message.of("training.noUnit"))
                    .with("typed", text));
        }
        double size = sizeOf(parts.group("digits"), money);
        return signOf(before, after) * (unit.equals("%") && measure == Measure.RATIO ? size / 100 : size);
    }

    private static double sizeOf(String digits, boolean money) throws BadValue {
        NumberText number = NumberText.of(digits).orElseThrow(() -> new BadValue(Message.of("training.notOneNumber")));
        boolean point = number.marks().contains(DecimalMark.POINT);
        if (!money && point && digits.contains(",") && number.marks().contains(DecimalMark.COMMA)) {
            throw new BadValue(Message.of("training.twoReadings")
                    .with("typed", digits)
                    .with("thousands", digits.replace(",", ""))
                    .with("decimal", digits.replace(',', '.')));
        }
        return number.value(point ? DecimalMark.POINT : DecimalMark.COMMA);
    }

    /** Negative as a statement writes it: with a minus on either side, or in brackets. */
    private static int signOf(String before, String after) throws BadValue {
        long minuses = before.chars().filter(letter -> letter == '-').count()
                + (after.strip().matches("-.*|.*-") ? 1 : 0)
                + (before.contains("(") && after.contains(")") ? 1 : 0);
        if (minuses > 1 || (minuses == 1 && before.contains("+"))) {
            throw new BadValue(Message.of("training.notOneNumber"));
        }
        return minuses == 1 ? -1 : 1;
    }

    /** Its parts by their first spelling, so that "dólares por MWh" and "US$/MWh" are one. */
    private static String unitIn(String words) throws BadValue {
        List<String> parts = WORD.matcher(DOLLAR_SIGN.matcher(words).replaceAll("\\$"))
                .results()
                .map(MatchResult::group)
                .filter(word -> !LINKS.contains(Names.fold(word)))
                .toList();
        for (String word : parts) {
            if (!UNITS.containsKey(keyOf(word))) {
                throw new BadValue(Message.of("training.unknownWord").with("word", word));
            }
        }
        return parts.stream().map(word -> UNITS.get(keyOf(word))).distinct().collect(joining(" "));
    }

    private static String keyOf(String word) {
        return Names.fold(word).isEmpty() ? word : Names.fold(word);
    }

    /** People say a price in bare dollars, so that fits any price. */
    private static List<String> fitting(Measure measure, String per) {
        return switch (measure) {
            case USD -> List.of("$", "$ " + UNITS.getOrDefault(per, ""));
            case USD_PER_MWH -> List.of("$", "$ mwh", "$ mw h");
            case USD_PER_MW_HOUR -> List.of("$", "$ mw", "$ mw h", "$ mwh");
            case USD_PER_KW_MONTH -> List.of("$", "$ kw", "$ kw mes");
            case RATIO, PERCENT -> List.of("%");
            case MW -> List.of("mw");
            case KW -> List.of("kw");
            case MWH, MW_HOURS -> List.of("mwh", "mw h");
            case KWH -> List.of("kwh", "kw h");
            case HOURS -> List.of("h");
            case MINUTES -> List.of("min");
            case DAYS -> List.of("dia");
            default -> List.of();
        };
    }

    private static Map<String, String> spellings(String... units) {
        Map<String, String> first = new HashMap<>();
        Stream.of(units)
                .map(unit -> List.of(unit.split(" ", -1)))
                .forEach(words -> words.forEach(word -> first.put(word, words.get(0))));
        return Map.copyOf(first);
    }
}
