package cotejo.workbooks.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.hssf.util.HSSFColor;
import org.jspecify.annotations.Nullable;

/** The solid fill of each cell style in a workbook's styles. Conditional formats are not among them. */
final class XlsxFills {
    static final int FIRST_SYSTEM_COLOUR = 64;

    private final List<Colour> fills = new ArrayList<>();
    private final List<String> fillOfStyle = new ArrayList<>();
    private final List<String> palette = new ArrayList<>();
    private final Map<Integer, Optional<Fill>> known = new HashMap<>();
    private String list = "";
    private boolean solid;

    /** As it is written, so that a flaw matters only to a sheet whose colours are read. */
    private record Colour(
            @Nullable String rgb,
            @Nullable String indexed,
            @Nullable String theme,
            String tint) {
        static final Colour NONE = new Colour(null, null, null, "0");
    }

    /** Takes each element of the styles as it opens. */
    void read(XMLStreamReader xml) {
        String element = xml.getLocalName();
        switch (element) {
            case "fills", "cellStyleXfs", "cellXfs", "dxfs", "indexedColors" -> list = element;
            default -> {
                if (list.equals("fills")) {
                    readFill(element, xml);
                } else if (list.equals("cellXfs") && element.equals("xf")) {
                    fillOfStyle.add(attribute(xml, "fillId"));
                } else if (list.equals("indexedColors") && element.equals("rgbColor")) {
                    palette.add(attribute(xml, "rgb"));
                }
            }
        }
    }

    Optional<Fill> of(int style) {
        return known.computeIfAbsent(style, this::find);
    }

    private Optional<Fill> find(int style) {
        int index = style >= 0 && style < fillOfStyle.size() ? Integer.parseInt(fillOfStyle.get(style)) : -1;
        Colour colour = index >= 0 && index < fills.size() ? fills.get(index) : Colour.NONE;
        double shade = Double.parseDouble(colour.tint());
        String tint = shade == 0 ? "" : String.format(Locale.ROOT, " %+.3f", shade);
        if (colour.theme() != null) {
            return Fill.of("theme " + colour.theme() + tint);
        } else if (colour.rgb() != null) {
            return Fill.of(withoutAlpha(colour.rgb()) + tint);
        }
        return colour.indexed() == null ? Optional.empty() : indexed(Integer.parseInt(colour.indexed()));
    }

    private void readFill(String element, XMLStreamReader xml) {
        switch (element) {
            case "fill" -> {
                fills.add(Colour.NONE);
                solid = false;
            }
            case "patternFill" -> solid = "solid".equals(xml.getAttributeValue(null, "patternType"));
            case "fgColor" -> {
                if (solid && !fills.isEmpty()) {
                    fills.set(
                            fills.size() - 1,
                            new Colour(
                                    xml.getAttributeValue(null, "rgb"),
                                    xml.getAttributeValue(null, "indexed"),
                                    xml.getAttributeValue(null, "theme"),
                                    attribute(xml, "tint")));
                }
            }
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
