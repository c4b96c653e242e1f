package cotejo.workbooks.grid;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import cotejo.rules.sheet.InputFile;
import cotejo.rules.sheet.Refusal;
import java.io.InputStream;
import java.util.Set;
import java.util.concurrent.CancellationException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** Parses the XML of workbooks. No DTD is read, so no entity is expanded and no link is followed. */
final class Xml {
    private static final XMLInputFactory FACTORY = factory();

    private Xml() {}

    private static XMLInputFactory factory() {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }

    static XMLStreamReader parse(InputStream in) throws XMLStreamException {
        return FACTORY.createXMLStreamReader(in);
    }

    static boolean isTrue(@Nullable String attribute) {
        return "1".equals(attribute) || "true".equals(attribute);
    }

    /** Of any namespace; empty if the element has none. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            if (xml.getAttributeLocalName(index).equals(name)) {
                return xml.getAttributeValue(index);
            }
        }
        return "";
    }

    /** An attribute that counts from 1. */
    static int count(XMLStreamReader xml, String name, int otherwise) {
        String text = attribute(xml, name);
        int count = text.isEmpty() ? otherwise : Integer.parseInt(text);
        if (count < 0) {
            throw new IllegalArgumentException(name);
        }
        return count;
    }

    /** Moves to the next child of the open element, or to that element's end. Each child must be read or skipped whole. */
    static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
            event = xml.next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    /** All the text in the open element, though no more of it than shows that it is too long for a cell. */
    static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                // OpenDocument's elements for spaces.
                text.append(Set.of("s", "tab", "line-break").contains(xml.getLocalName()) ? " " : "");
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                    && text.length() <= FileLimits.CELL_CHARACTERS) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    /** Why a parser gave up. Cancelling is no fault of the file's, and is thrown again. */
    static Refusal refusal(InputFile file, Exception failure) {
        CancellationException cancelled = ExceptionUtils.throwableOfType(failure, CancellationException.class);
        if (cancelled != null) {
            throw cancelled;
        }
        return ExceptionUtils.indexOfType(failure, WatchedStream.LongText.class) >= 0
                ? FileLimits.refuse(file.name(), FileLimits.longCell())
                : FileLimits.broken(file);
    }
}
