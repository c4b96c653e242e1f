package cotejo.workbooks.report;

import com.lowagie.text.Document;
import com.lowagie.text.Font;
import com.lowagie.text.PageSize;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfWriter;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.text.Language;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.workbooks.write.SafeFile;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.function.BiConsumer;

/** A PDF document of letter size, always in Spanish, with its title and the page's number at the foot. */
final class Paper {
    static final Texts TEXTS = Texts.in(Language.ES);

    /** It ships inside OpenPDF, and covers what the standard fonts lack. */
    private static final String FONT = "font-fallback/LiberationSans-Regular.ttf";

    private Paper() {}

    static void write(Message title, Path target, BiConsumer<Pages, Charts> content) throws Refusal {
        SafeFile.write(target, out -> {
            BaseFont face = BaseFont.createFont(FONT, BaseFont.IDENTITY_H, BaseFont.EMBEDDED);
            // In memory first, so that a failure of the disk is an IOException and not one of the library's own.
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (Document document = new Document(PageSize.LETTER, 46, 46, 46, 54)) {
                PdfWriter writer = PdfWriter.getInstance(document, bytes);
                Foot foot = new Foot(new Font(face, 8), title);
                writer.setPageEvent(foot);
                document.addTitle(TEXTS.word(title));
                document.addCreator("Cotejo");
                document.open();
                content.accept(new Pages(document, face, TEXTS, foot), new Charts(writer, face));
            }
            bytes.writeTo(out);
        });
    }
}
