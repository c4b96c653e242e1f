package cotejo.rules.pradis;

import static java.nio.charset.StandardCharsets.UTF_8;

import cotejo.rules.market.UnitCode;
import cotejo.rules.text.Message;
import cotejo.rules.text.Sha256;
import cotejo.rules.text.Worded;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One draw of a week, with all that is needed to repeat it by hand.
 *
 * @param text what is hashed: {@code SEED|yyyy-mm-dd|number}
 * @param digest the first eight bytes of its SHA-256, in hexadecimal
 * @param point those bytes as a fraction of 2⁶⁴, which falls between {@code from} and {@code until}
 */
public record Draw(int number, String text, String digest, double point, UnitCode unit, double from, double until)
        implements Worded {
    private static final int POINT_DIGITS = 16;

    /** Draws without replacement, going through the candidates in the order of their codes. */
    static List<Draw> all(String seed, LocalDate week, int count, SortedMap<UnitCode, Double> chances) {
        SortedMap<UnitCode, Double> remaining = new TreeMap<>(chances);
        remaining.values().removeIf(chance -> chance <= 0);
        List<Draw> draws = new ArrayList<>();
        for (int number = 1; number <= count && !remaining.isEmpty(); number++) {
            Draw draw = one(number, seed + "|" + week + "|" + number, remaining);
            remaining.remove(draw.unit());
            draws.add(draw);
        }
        return draws;
    }

    private static Draw one(int number, String text, SortedMap<UnitCode, Double> remaining) {
        String digest = Sha256.of(text.getBytes(UTF_8)).substring(0, POINT_DIGITS);
        double point = Math.scalb(new BigInteger(digest, 16).doubleValue(), -Long.SIZE);
        double total =
                remaining.values().stream().mapToDouble(Double::doubleValue).sum();
        double running = 0;
        for (Map.Entry<UnitCode, Double> candidate :
                remaining.headMap(remaining.lastKey()).entrySet()) {
            double before = running;
            running += candidate.getValue();
            if (running / total > point) {
                return new Draw(number, text, digest, point, candidate.getKey(), before / total, running / total);
            }
        }
        return new Draw(number, text, digest, point, remaining.lastKey(), running / total, 1);
    }

    @Override
    public Message message() {
        return Message.of("why.draw")
                .with("number", number)
                .with("text", text)
                .with("digest", digest)
                .with("point", point)
                .with("unit", unit)
                .with("from", from)
                .with("until", until);
    }
}
