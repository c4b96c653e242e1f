package cotejo.workbooks.report;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfPageEventHelper;
import com.lowagie.text.pdf.PdfWriter;
import cotejo.rules.text.Message;

/** A title and the page's number at the foot of every page. OpenPDF's own footer skips some pages. */
final class Foot extends PdfPageEventHelper {
    private static final float BASELINE = 40;

    private final Font font;
    private Message title;

    Foot(Font font, Message title) {
        this.font = font;
        this.title = title;
    }

    /** From the page that is open on. */
    void retitle(Message other) {
        title = other;
    }

    @Override
    public void onEndPage(PdfWriter writer, Document document) {
        String words = Paper.TEXTS.word(Message.of("report.page").with("title", title)) + " " + writer.getPageNumber();
        ColumnText.showTextAligned(
                writer.getDirectContent(),
                Element.ALIGN_CENTER,
                new Phrase(words, font),
                document.getPageSize().getWidth() / 2,
                BASELINE,
                0);
    }
}
