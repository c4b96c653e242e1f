package cotejo.workbooks.grid;

import cotejo.rules.sheet.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/**
 * Finds the parts of a workbook's zip by their content types and relationships. POI's own classes for this take longer to
 * start than a daily programme takes to parse. Parts are named by their paths, in lower case.
 */
final class XlsxParts {
    private static final int MOST_ENTRIES = 1_000;
    private static final String CONTENT_TYPES = "[content_types].xml";
    private static final Pattern MEDIA_TYPE = Pattern.compile("[^\\s/;]+/[^\\s/;]+(;.*)?");

    private final CappedZip zip;
    private final Progress progress;
    private final Map<String, ZipArchiveEntry> entries = new TreeMap<>();
    private final Map<String, String> typeOfPart = new HashMap<>();
    private final Map<String, String> typeOfExtension = new HashMap<>();

    /** {@code kind} is the last word of its type, which the strict and the transitional standards share. */
    record Relationship(String id, String kind, String part) {}

    XlsxParts(CappedZip zip, Progress progress) throws IOException, XMLStreamException {
        this.zip = zip;
        this.progress = progress;
        if (zip.entries().size() > MOST_ENTRIES) {
            throw new ZipException("Too many entries");
        }
        for (ZipArchiveEntry entry : zip.entries()) {
            // Of two parts with one name, another program might show the one that is not read here.
            if (!entry.isDirectory() && entries.put(resolve("", entry.getName()), entry) != null) {
                throw new ZipException("Repeated " + entry.getName());
            }
        }
        forEachElement(CONTENT_TYPES, this::learnType);
        for (String part : entries.keySet()) {
            // It could be the styles, without which a percentage would pass for a plain number.
            if (part.endsWith(".xml") && !part.startsWith("[") && typeOf(part).isEmpty()) {
                throw new ZipException("No type for " + part);
            }
        }
    }

    List<String> ofType(String contentType) {
        return entries.keySet().stream()
                .filter(part -> typeOf(part).equalsIgnoreCase(contentType))
                .toList();
    }

    /** Those of a part, or of the whole zip for "". */
    List<Relationship> relationshipsOf(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        List<Relationship> found = new ArrayList<>();
        forEachElement(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            if (xml.getLocalName().equals("Relationship")
                    && !Xml.attribute(xml, "TargetMode").equalsIgnoreCase("External")) {
                String type = Xml.attribute(xml, "Type");
                found.add(new Relationship(
                        Xml.attribute(xml, "Id"),
                        type.substring(type.lastIndexOf('/') + 1),
                        resolve(folder, Xml.attribute(xml, "Target"))));
            }
        });
        return found;
    }

    /** For the small parts that say where the others are. */
    void forEachElement(String part, Consumer<XMLStreamReader> reader) throws IOException, XMLStreamException {
        try (InputStream in = open(part, progress)) {
            XMLStreamReader xml = Xml.parse(in);
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.DTD) {
                    throw new XMLStreamException("DTD in " + part);
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    reader.accept(xml);
                }
            }
        }
    }

    InputStream open(String part, Progress watcher) throws IOException {
        ZipArchiveEntry entry = entries.get(part);
        if (entry == null) {
            throw new ZipException("No " + part);
        }
        return zip.open(entry, watcher);
    }

    long sizeOf(String part) {
        ZipArchiveEntry entry = entries.get(part);
        return entry == null ? 0 : entry.getSize();
    }

    private String typeOf(String part) {
        return typeOfPart.getOrDefault(
                part, typeOfExtension.getOrDefault(part.substring(part.lastIndexOf('.') + 1), ""));
    }

    private void learnType(XMLStreamReader xml) {
        String type = Xml.attribute(xml, "ContentType");
        if (Set.of("Override", "Default").contains(xml.getLocalName())
                && !type.isEmpty()
                && !MEDIA_TYPE.matcher(type).matches()) {
            throw new IllegalArgumentException(type);
        }
        if (xml.getLocalName().equals("Override")) {
            typeOfPart.put(resolve("", Xml.attribute(xml, "PartName")), type);
        } else if (xml.getLocalName().equals("Default")) {
            typeOfExtension.put(Xml.attribute(xml, "Extension").toLowerCase(Locale.ROOT), type);
        }
    }

    private static String resolve(String folder, String target) {
        String path = unescaped(target).replace('\\', '/').toLowerCase(Locale.ROOT);
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static String unescaped(String target) {
        try {
            return URLDecoder.decode(target.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return target;
        }
    }
}
