package cotejo.desktop.widgets;

import cotejo.rules.text.Texts;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** How wide a column's heading and values are. It measures a sample, and then any wider value that comes on show. */
final class ColumnNeeds {
    static final double CELL_PADDING = 14;
    static final double HEADING_PADDING = 22;
    static final double SORT_ARROW = 22;

    private static final int ROWS_MEASURED = 400;
    private static final int TEXTS_MEASURED = 8;
    /** No text is wrapped narrower than this, and a longer word is broken rather than widen its column. */
    private static final double SHORT_TEXT = 98;

    private static final double LONGEST_WORD = 190;
    private static final double LONG_NAME = 260;
    private static final double LONG_SENTENCE = 460;
    /** Widths in proportion to the root of each column's length make rows shortest. */
    private static final double LEAST_BY_ROOT = 8;

    private static final double EASY_BY_ROOT = 16;

    private final double headingOnOne;
    private final double headingOnTwo;
    private final double headingOnThree;
    private double widestValue;
    private double widestWord;
    /** The mean length of its values, as a share of the longest. */
    private double evenness = 1;

    private boolean broken;

    ColumnNeeds(String heading) {
        headingOnOne = Math.ceil(Ruler.BOLD.width(heading));
        headingOnTwo = Ruler.BOLD.narrowest(heading, 2);
        headingOnThree = Ruler.BOLD.narrowest(heading, 3);
    }

    <R> void sample(GridColumn<R> column, List<R> rows, Texts texts) {
        int step = Math.max(1, rows.size() / ROWS_MEASURED);
        List<Map.Entry<String, Ruler>> longestFirst = IntStream.iterate(
                        0, index -> index < rows.size(), index -> index + step)
                .mapToObj(index -> column.value().apply(rows.get(index)))
                .filter(Objects::nonNull)
                .distinct()
                .map(value -> Map.entry(column.format(value, texts), GridColumns.rulerOf(value)))
                .sorted(Comparator.comparingInt(shown -> -shown.getKey().length()))
                .toList();
        longestFirst.stream().limit(TEXTS_MEASURED).forEach(shown -> widenFor(shown.getKey(), shown.getValue()));
        IntSummaryStatistics lengths =
                longestFirst.stream().mapToInt(shown -> shown.getKey().length()).summaryStatistics();
        evenness = lengths.getMax() > 0 ? lengths.getAverage() / lengths.getMax() : 1;
    }

    /** Whether the text asks for more than any before it. */
    boolean widenFor(String text, Ruler ruler) {
        double width = Math.ceil(ruler.width(text));
        double word = width <= widestWord ? 0 : Math.min(LONGEST_WORD, Math.ceil(ruler.widestWord(text)));
        // A sentence that already wraps only makes its own row taller.
        boolean wider = word > widestWord
                || (!broken && text.indexOf('\n') >= 0)
                || (width > widestValue && widestValue < LONG_SENTENCE);
        broken |= text.indexOf('\n') >= 0;
        if (wider) {
            widestValue = Math.max(widestValue, width);
            widestWord = Math.max(widestWord, word);
        }
        return wider;
    }

    void forget() {
        widestValue = 0;
        widestWord = 0;
        broken = false;
    }

    boolean wrapsAt(double width) {
        return broken || widestValue + CELL_PADDING > width;
    }

    int headingLines(double width, boolean sorted) {
        double room = width - HEADING_PADDING - (sorted ? SORT_ARROW : 0);
        return room >= headingOnOne ? 1 : room >= headingOnTwo ? 2 : 3;
    }

    /** {@code sentence} is the width at which a long text reads well. */
    WidthSharing.Claim claim(double sentence, boolean sorted) {
        double beside = HEADING_PADDING + (sorted ? SORT_ARROW : 0);
        double root = Math.sqrt(widestValue * (1 + 3 * evenness) / 4);
        double tight = Math.min(Math.min(widestValue, sentence), Math.max(SHORT_TEXT, LEAST_BY_ROOT * root));
        double loose = Math.min(Math.min(widestValue, sentence), Math.max(LONG_NAME, EASY_BY_ROOT * root));
        double least = Math.ceil(Math.max(Math.max(widestWord, tight) + CELL_PADDING, headingOnThree + beside));
        double easy = Math.max(least, Math.max(loose + CELL_PADDING, headingOnTwo + beside));
        double whole = Math.max(easy, widestValue + CELL_PADDING);
        return new WidthSharing.Claim(least, Math.ceil(easy), Math.ceil(whole));
    }
}
