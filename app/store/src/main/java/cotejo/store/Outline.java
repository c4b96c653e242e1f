package cotejo.store;

import cotejo.rules.sheet.Block;
import cotejo.rules.sheet.FileRecord;
import cotejo.rules.sheet.Layer;
import cotejo.rules.sheet.Place;
import cotejo.rules.sheet.Publication;
import cotejo.rules.sheet.Reach;
import cotejo.rules.sheet.Sheet;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that is stored of a revision but its rows, its files' contents and whether it is undone. Every opening reads every outline,
 * so the labels of a sheet's blocks stay as bytes until that sheet is asked for.
 */
final class Outline {
    private final byte[] bytes;
    private final long digest;
    private final Revision.Kind kind;
    private final LocalDateTime time;
    private final List<FileRecord> files;
    private final long size;
    private final List<Publication> publications;
    private final Set<Publication> replaced;
    private final Set<Publication> published;
    private final List<String> newCodes;
    private final String sheets;
    private final int[] labelsAt;

    /** A block's label, and its number within its revision. */
    record Entry(int ordinal, Block.Label label) {}

    Outline(byte[] bytes) {
        BytesIn in = new BytesIn(bytes, 0);
        this.bytes = bytes;
        this.digest = Digest.of(bytes);
        this.kind = Revision.Kind.valueOf(in.text());
        this.time = LocalDateTime.ofEpochSecond(in.bits(), 0, ZoneOffset.UTC);
        this.files = List.copyOf(in.list(() -> new FileRecord(in.text(), in.text())));
        this.size = in.bits();
        List<Publication> named =
                in.list(() -> new Publication(Publication.Kind.valueOf(in.text()), LocalDate.ofEpochDay(in.bits())));
        this.publications = named;
        this.replaced = Set.copyOf(in.list(() -> named.get(in.count())));
        this.published = Set.copyOf(in.list(() -> named.get(in.count())));
        this.newCodes = in.list(in::text);
        this.sheets = in.text();
        this.labelsAt = new int[in.count()];
        for (int sheet = 0; sheet < labelsAt.length; sheet++) {
            labelsAt[sheet] = in.skipBytes();
        }
    }

    /** {@code newCodes} take the next numbers in the case's rosters. */
    static Outline of(
            Revision revision, long size, Layer layer, List<String> newCodes, Map<Sheet, List<Entry>> entries) {
        List<Publication> named = Stream.of(
                        layer.replaced().stream(),
                        layer.published().stream(),
                        entries.values().stream()
                                .flatMap(List::stream)
                                .flatMap(entry ->
                                        Stream.ofNullable(entry.label().place().publication())))
                .flatMap(some -> some)
                .distinct()
                .sorted()
                .toList();
        ToIntFunction<Publication> number = publication -> Collections.binarySearch(named, publication);
        BytesOut out = new BytesOut();
        out.text(revision.kind().name())
                .bits(revision.time().toEpochSecond(ZoneOffset.UTC))
                .list(revision.files(), file -> out.text(file.name()).text(file.sha256()))
                .bits(size)
                .list(
                        named,
                        publication -> out.text(publication.kind().name())
                                .bits(publication.date().toEpochDay()))
                .list(new TreeSet<>(layer.replaced()), publication -> out.count(number.applyAsInt(publication)))
                .list(new TreeSet<>(layer.published()), publication -> out.count(number.applyAsInt(publication)))
                .list(newCodes, out::text)
                .text(entries.keySet().stream().map(Sheet::name).collect(Collectors.joining(",")))
                .list(entries.values(), ofSheet -> {
                    BytesOut labels = new BytesOut();
                    out.bytes(labels.list(ofSheet, entry -> write(entry, number, labels))
                            .toArray());
                });
        return new Outline(out.toArray());
    }

    private static void write(Entry entry, ToIntFunction<Publication> number, BytesOut out) {
        Block.Label label = entry.label();
        Publication publication = label.place().publication();
        BitSet roster = label.roster();
        Reach reach = label.reach();
        out.count(entry.ordinal())
                .count(publication == null ? 0 : number.applyAsInt(publication) + 1)
                .count(label.place().day() == null ? 0 : 1)
                .signed(reach.firstStart())
                .signed(reach.lastStart() - reach.firstStart())
                .signed(reach.end() - reach.lastStart())
                .signed(label.rows())
                .bits(label.digest())
                .bytes(roster == null ? new byte[0] : roster.toByteArray());
    }

    /** Of the sheet in that position of {@link #sheets}. */
    List<Entry> entries(int sheet) {
        BytesIn in = new BytesIn(bytes, labelsAt[sheet]);
        List<Entry> entries = new ArrayList<>(1);
        for (int left = in.count(); left > 0; left--) {
            int ordinal = in.count();
            int publication = in.count();
            boolean daily = in.count() == 1;
            int first = in.signed();
            int lastStart = first + in.signed();
            Reach reach = new Reach(first, lastStart, lastStart + in.signed());
            int rows = in.signed();
            long ofBlock = in.bits();
            byte[] roster = in.bytes();
            Place place = new Place(
                    daily ? LocalDate.ofEpochDay(first) : null,
                    publication == 0 ? null : publications.get(publication - 1));
            entries.add(new Entry(
                    ordinal,
                    new Block.Label(place, reach, rows, roster.length == 0 ? null : BitSet.valueOf(roster), ofBlock)));
        }
        return entries;
    }

    Revision revision(long number, boolean undone) {
        return new Revision(number, kind, time, undone, files);
    }

    byte[] bytes() {
        return bytes;
    }

    long digest() {
        return digest;
    }

    /** The bytes of its blocks and files. */
    long size() {
        return size;
    }

    Set<Publication> replaced() {
        return replaced;
    }

    Set<Publication> published() {
        return published;
    }

    List<String> newCodes() {
        return newCodes;
    }

    /** Their names, between commas. Most revisions have the same, which is then looked up once. */
    String sheets() {
        return sheets;
    }
}
