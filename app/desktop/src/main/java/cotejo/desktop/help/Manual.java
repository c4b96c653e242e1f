package cotejo.desktop.help;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** docs/manual.md, as it ships inside the program, cut at its second-level headings. */
final class Manual {
    private static final String FOLDER = "/cotejo/manual/";

    /** {@code words} is all its text, for searching. */
    record Section(String title, List<Node> blocks, String words) {}

    private Manual() {}

    static List<Section> sections() {
        List<TablesExtension> tables = List.of((TablesExtension) TablesExtension.create());
        TextContentRenderer plain =
                TextContentRenderer.builder().extensions(tables).build();
        List<List<Node>> groups = new ArrayList<>();
        try (Reader in = new InputStreamReader(open("manual.md"), UTF_8)) {
            for (Node block :
                    childrenOf(Parser.builder().extensions(tables).build().parseReader(in))) {
                if (block instanceof Heading heading && heading.getLevel() == 2) {
                    groups.add(new ArrayList<>());
                }
                if (!groups.isEmpty()) {
                    groups.get(groups.size() - 1).add(block);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return groups.stream()
                .map(blocks -> new Section(
                        plain.render(blocks.get(0)).strip(),
                        blocks.subList(1, blocks.size()),
                        blocks.stream().map(plain::render).collect(joining(" "))))
                .toList();
    }

    static InputStream open(String file) {
        return requireNonNull(Manual.class.getResourceAsStream(FOLDER + file), file);
    }

    static List<Node> childrenOf(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }
}
