package cotejo.workbooks.report;

import static java.util.stream.Collectors.joining;

import com.lowagie.text.Chunk;
import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Image;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import cotejo.rules.text.Message;
import cotejo.rules.text.Numerals;
import cotejo.rules.text.Texts;
import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The type and the tables of a report. */
final class Pages {
    static final Color NAVY = new Color(0x1f, 0x3a, 0x5f);
    static final Color RULE = new Color(0xc8, 0xd0, 0xd8);

    private final Document document;
    private final BaseFont face;
    private final Texts texts;
    private final Foot foot;

    Pages(Document document, BaseFont face, Texts texts, Foot foot) {
        this.document = document;
        this.face = face;
        this.texts = texts;
        this.foot = foot;
    }

    void title(Object words) {
        paragraph(words, font(17, true, NAVY), 0, 4);
    }

    void section(Object words) {
        paragraph(words, font(12, true, NAVY), 12, 5);
    }

    void line(Object words) {
        paragraph(words, font(9, false, Color.BLACK), 0, 2);
    }

    void smallPrint(Object words) {
        paragraph(words, font(7.5f, false, Color.DARK_GRAY), 0, 6);
    }

    /** Running text, for a letter. */
    void prose(Object words) {
        paragraph(words, font(10, false, Color.BLACK), 0, 4);
    }

    void newPage() {
        document.newPage();
    }

    /** Starts a page from which the foot bears another title. */
    void newPart(Message title) {
        newPage();
        foot.retitle(title);
    }

    /** A letter's last lines, with room to sign between them, on one page. */
    void closing(List<Message> lines) {
        PdfPTable block = new PdfPTable(1);
        block.setWidthPercentage(100);
        block.setKeepTogether(true);
        block.getDefaultCell().setBorder(Rectangle.NO_BORDER);
        block.getDefaultCell().setPaddingLeft(0);
        block.getDefaultCell().setPaddingTop(18);
        lines.forEach(line -> block.addCell(new Phrase(texts.word(line), font(10, false, Color.BLACK))));
        document.add(block);
    }

    /** A heading and a picture that stay on one page. */
    void chart(Object heading, Image picture) {
        PdfPTable block = new PdfPTable(1);
        block.setWidthPercentage(100);
        block.setKeepTogether(true);
        block.setSpacingBefore(12);
        block.getDefaultCell().setBorder(Rectangle.NO_BORDER);
        block.addCell(new Phrase(texts.word(heading), font(12, true, NAVY)));
        block.addCell(picture);
        document.add(block);
    }

    /** Numbers go to the right with two decimals, and the headings repeat on each page. */
    void table(Object heading, float[] widths, List<?> headings, Stream<List<?>> rows) {
        table(heading, widths, headings, rows.toList(), false);
    }

    /** The same, with its last row in bold. */
    void totalled(Object heading, float[] widths, List<?> headings, List<List<?>> rows) {
        table(heading, widths, headings, rows, true);
    }

    private void table(Object heading, float[] widths, List<?> headings, List<List<?>> lines, boolean endsInTotal) {
        PdfPTable table = new PdfPTable(widths);
        table.setWidthPercentage(100);
        table.setSpacingBefore(12);
        PdfPCell top = cell(texts.word(heading), font(12, true, NAVY));
        top.setColspan(widths.length);
        top.setPaddingBottom(6);
        table.addCell(top);

        for (int column = 0; column < headings.size(); column++) {
            int index = column;
            PdfPCell cell = cell(texts.word(headings.get(column)), font(8, true, Color.WHITE));
            cell.setHorizontalAlignment(
                    lines.stream().anyMatch(row -> row.get(index) instanceof Number)
                            ? Element.ALIGN_RIGHT
                            : Element.ALIGN_LEFT);
            cell.setBackgroundColor(NAVY);
            table.addCell(cell);
        }
        table.setHeaderRows(2);
        for (int line = 0; line < lines.size(); line++) {
            boolean bold = endsInTotal && line == lines.size() - 1;
            lines.get(line).forEach(value -> {
                PdfPCell cell = value instanceof Phrase phrase
                        ? cell(phrase)
                        : cell(
                                value instanceof Double number ? Numerals.rounded(number, 2) : texts.word(value),
                                font(8, bold, Color.BLACK));
                cell.setHorizontalAlignment(value instanceof Number ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
                table.addCell(cell);
            });
        }
        document.add(table);
    }

    private void paragraph(Object words, Font font, float before, float after) {
        Paragraph paragraph = new Paragraph(texts.word(words), font);
        paragraph.setSpacingBefore(before);
        paragraph.setSpacingAfter(after);
        document.add(paragraph);
    }

    /** A cell's text under a bold heading, with small print after it. */
    Phrase headed(Object heading, Object body, String small) {
        Phrase phrase = new Phrase();
        phrase.add(new Chunk(texts.word(heading) + "\n", font(8.5f, true, Color.BLACK)));
        phrase.add(new Chunk(texts.word(body) + "\n", font(8.5f, false, Color.BLACK)));
        phrase.add(new Chunk(small, font(7.5f, false, Color.DARK_GRAY)));
        return phrase;
    }

    String lines(@Nullable Object... parts) {
        return words("\n", parts);
    }

    String joined(@Nullable Object... parts) {
        return words(" · ", parts);
    }

    private String words(String separator, @Nullable Object... parts) {
        return Stream.of(parts)
                .map(texts::word)
                .filter(words -> !words.isEmpty())
                .collect(joining(separator));
    }

    private static PdfPCell cell(String words, Font font) {
        return cell(new Phrase(words, font));
    }

    private static PdfPCell cell(Phrase phrase) {
        PdfPCell cell = new PdfPCell(phrase);
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(RULE);
        cell.setLeading(0, 1.15f);
        cell.setPadding(3);
        cell.setPaddingBottom(4);
        return cell;
    }

    private Font font(float size, boolean bold, Color colour) {
        return new Font(face, size, bold ? Font.BOLD : Font.NORMAL, colour);
    }
}
