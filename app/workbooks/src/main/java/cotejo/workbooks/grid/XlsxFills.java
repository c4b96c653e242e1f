package cotejo.workbooks.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.hssf.util.HSSFColor;
import org.jspecify.annotations.Nullable;

/** The solid fill of each cell style in a workbook's styles. Conditional formats are not among them. */
final class XlsxFills {
    static final int FIRST_SYSTEM_COLOUR = 64;

    private final List<Colour> fills = new ArrayList<>();
    private final List<Integer> fillOfStyle = new ArrayList<>();
    private final List<String> palette = new ArrayList<>();
    private boolean solid;

    private record Colour(
            @Nullable String rgb,
            @Nullable String indexed,
            @Nullable String theme,
            double tint) {
        static final Colour NONE = new Colour(null, null, null, 0);
    }

    XlsxFills(XMLStreamReader xml) throws XMLStreamException {
        String list = "";
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "fills", "cellStyleXfs", "cellXfs", "dxfs", "indexedColors" -> list = xml.getLocalName();
                    default -> read(list + "/" + xml.getLocalName(), xml);
                }
            }
        }
    }

    Optional<Fill> of(int style) {
        int index = style >= 0 && style < fillOfStyle.size() ? fillOfStyle.get(style) : -1;
        Colour colour = index >= 0 && index < fills.size() ? fills.get(index) : Colour.NONE;
        String tint = colour.tint() == 0 ? "" : String.format(Locale.ROOT, " %+.3f", colour.tint());
        if (colour.theme() != null) {
            return Fill.of("theme " + colour.theme() + tint);
        } else if (colour.rgb() != null) {
            return Fill.of(withoutAlpha(colour.rgb()) + tint);
        }
        return colour.indexed() == null ? Optional.empty() : indexed(Integer.parseInt(colour.indexed()));
    }

    private void read(String path, XMLStreamReader xml) {
        switch (path) {
            case "fills/fill" -> {
                fills.add(Colour.NONE);
                solid = false;
            }
            case "fills/patternFill" -> solid = "solid".equals(xml.getAttributeValue(null, "patternType"));
            case "fills/fgColor" -> {
                if (solid) {
                    fills.set(
                            fills.size() - 1,
                            new Colour(
                                    xml.getAttributeValue(null, "rgb"),
                                    xml.getAttributeValue(null, "indexed"),
                                    xml.getAttributeValue(null, "theme"),
                                    Double.parseDouble(attribute(xml, "tint"))));
                }
            }
            case "cellXfs/xf" -> fillOfStyle.add(Integer.parseInt(attribute(xml, "fillId")));
            case "indexedColors/rgbColor" -> palette.add(attribute(xml, "rgb"));
            default -> {}
        }
    }

    /** Files that began as .xls name a colour by its place in a palette, which is the same colour as its digits. */
    private Optional<Fill> indexed(int index) {
        if (index >= 0 && index < palette.size()) {
            return Fill.of(withoutAlpha(palette.get(index)));
        }
        return Optional.ofNullable(HSSFColor.getIndexHash().get(index))
                .filter(colour -> index < FIRST_SYSTEM_COLOUR)
                .flatMap(XlsBook::fill);
    }

    private static String withoutAlpha(String rgb) {
        return StringUtils.right(rgb, 6).toUpperCase(Locale.ROOT);
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "0");
    }
}
