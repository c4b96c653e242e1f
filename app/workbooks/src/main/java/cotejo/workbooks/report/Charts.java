package cotejo.workbooks.report;

import com.lowagie.text.Element;
import com.lowagie.text.Image;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import cotejo.rules.text.Numerals;
import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Draws a report's charts as vectors, which needs no display and no installed fonts. */
record Charts(PdfWriter writer, BaseFont face) {
    private static final float WIDTH = 520;
    private static final float TYPE = 8;
    private static final float BAR = 14;
    private static final float LABELS = 215;
    private static final int LONGEST_LABEL = 52;
    private static final Color BLUE = new Color(0x4e, 0x79, 0xa7);
    private static final Color ORANGE = new Color(0xf2, 0x8e, 0x2b);

    /** A named amount that is not negative. */
    record Bar(String label, double amount) {}

    /** A value for each position; NaN breaks the line. */
    record Series(String name, List<Double> values) {}

    Image bars(List<Bar> bars) {
        PdfTemplate canvas = writer.getDirectContent().createTemplate(WIDTH, BAR * bars.size());
        double largest =
                Math.max(0.01, bars.stream().mapToDouble(Bar::amount).max().orElseThrow());
        for (int index = 0; index < bars.size(); index++) {
            Bar bar = bars.get(index);
            float bottom = BAR * (bars.size() - 1 - index);
            float length = (float) Math.max(0.5, (WIDTH - LABELS - 70) * bar.amount() / largest);
            canvas.setColorFill(BLUE);
            canvas.rectangle(LABELS, bottom + 2, length, BAR - 4);
            canvas.fill();
            write(
                    canvas,
                    StringUtils.abbreviateMiddle(bar.label(), "…", LONGEST_LABEL),
                    LABELS - 5,
                    bottom + 4,
                    Element.ALIGN_RIGHT);
            write(canvas, Numerals.fixed(bar.amount(), 2), LABELS + length + 4, bottom + 4, Element.ALIGN_LEFT);
        }
        return Image.getInstance(canvas);
    }

    /** Two series as steps; the second is dashed, so that they can be told apart on a black and white printer. */
    Image steps(List<String> positions, String axis, Series first, Series second) {
        float left = 32;
        float bottom = 36;
        float height = 130;
        float step = (WIDTH - left) / positions.size();
        PdfTemplate canvas = writer.getDirectContent().createTemplate(WIDTH, bottom + height + 8);
        double top = 40
                * Math.ceil(Stream.of(first, second)
                                .flatMap(series -> series.values().stream())
                                .filter(Double::isFinite)
                                .reduce(1.0, Math::max)
                        / 40);
        canvas.setLineWidth(0.4f);
        for (int mark = 0; mark <= 4; mark++) {
            line(canvas, Pages.RULE, left, WIDTH, bottom + height * mark / 4);
            write(
                    canvas,
                    Numerals.fixed(top * mark / 4, 0),
                    left - 4,
                    bottom + height * mark / 4 - 3,
                    Element.ALIGN_RIGHT);
        }
        IntStream.range(0, positions.size())
                .forEach(index -> write(
                        canvas, positions.get(index), left + step * (index + 0.5f), bottom - 11, Element.ALIGN_CENTER));
        write(canvas, axis, (left + WIDTH) / 2, bottom - 21, Element.ALIGN_CENTER);
        canvas.setLineWidth(1.4f);
        for (Series series : List.of(first, second)) {
            boolean dashed = series.equals(second);
            float key = dashed ? left + 110 : left;
            if (dashed) {
                canvas.setLineDash(3, 2, 0);
            }
            line(canvas, dashed ? ORANGE : BLUE, key, key + 20, 5);
            for (int index = 0; index < positions.size(); index++) {
                double value = series.values().get(index);
                float level = (float) (bottom + height * value / top);
                if (Double.isNaN(value)) {
                    continue;
                }
                if (index > 0 && !series.values().get(index - 1).isNaN()) {
                    canvas.lineTo(left + step * index, level);
                } else {
                    canvas.moveTo(left + step * index, level);
                }
                canvas.lineTo(left + step * (index + 1), level);
            }
            canvas.stroke();
            write(canvas, series.name(), key + 24, 2, Element.ALIGN_LEFT);
        }
        return Image.getInstance(canvas);
    }

    private static void line(PdfTemplate canvas, Color colour, float from, float until, float level) {
        canvas.setColorStroke(colour);
        canvas.moveTo(from, level);
        canvas.lineTo(until, level);
        canvas.stroke();
    }

    private void write(PdfTemplate canvas, String words, float x, float y, int alignment) {
        canvas.setColorFill(Color.BLACK);
        canvas.beginText();
        canvas.setFontAndSize(face, TYPE);
        canvas.showTextAligned(alignment, words, x, y, 0);
        canvas.endText();
    }
}
