package cotejo.desktop.widgets;

import java.util.stream.Stream;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextBoundsType;

/** Measures texts in one font, on the window's thread. The sizes are those of the style sheet. */
final class Ruler {
    static final Ruler CELL = new Ruler(Typeface.regular(12), TextBoundsType.LOGICAL_VERTICAL_CENTER);
    static final Ruler BOLD = new Ruler(Typeface.bold(12), TextBoundsType.LOGICAL_VERTICAL_CENTER);
    static final Ruler AXIS = new Ruler(Typeface.regular(11), TextBoundsType.LOGICAL);

    private final Text text = new Text();
    private final double lineHeight;

    /** Labels set their lines further apart than plain texts do. */
    private Ruler(Font font, TextBoundsType lines) {
        text.setBoundsType(lines);
        text.setFont(font);
        lineHeight = text.getLayoutBounds().getHeight();
    }

    double lineHeight() {
        return lineHeight;
    }

    double width(String words) {
        text.setWrappingWidth(0);
        text.setText(words);
        return text.getLayoutBounds().getWidth();
    }

    double widestWord(String words) {
        return Stream.of(words.split("[ \n]", -1))
                .mapToDouble(this::width)
                .max()
                .orElse(0);
    }

    double height(String words, double width) {
        text.setWrappingWidth(Math.max(1, width));
        text.setText(words);
        return text.getLayoutBounds().getHeight();
    }

    private int lines(String words, double width) {
        return (int) Math.round(height(words, width) / lineHeight);
    }

    /** The least width at which a text takes no more than some lines, with no word broken. */
    double narrowest(String words, int lines) {
        double low = Math.ceil(widestWord(words));
        double high = Math.ceil(width(words));
        while (low < high) {
            double middle = Math.floor((low + high) / 2);
            if (lines(words, middle) <= lines) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** With line breaks between its words, for what cannot wrap by itself. A word wider than the width stays whole. */
    String broken(String words, double width) {
        StringBuilder lines = new StringBuilder();
        for (String word : words.split(" ", -1)) {
            String last = lines.substring(lines.lastIndexOf("\n") + 1);
            lines.append(last.isEmpty() ? "" : width(last + " " + word) > width ? "\n" : " ")
                    .append(word);
        }
        return lines.toString();
    }
}
