package cotejo.store;

import cotejo.rules.explain.Origin;
import cotejo.rules.explain.Source;
import cotejo.rules.sheet.Block;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Interval;
import cotejo.rules.sheet.Profile;
import cotejo.rules.sheet.Row;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.sheet.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a block in its {@link BlockFormat}. */
final class BlockEncoder {
    private final BytesOut out = new BytesOut();
    private final List<Column<?>> columns;
    private final List<Map<Object, Integer>> texts = new ArrayList<>();
    private final @Nullable Origin[] previous;
    private final Map<Source, Integer> sources = new HashMap<>();
    private final List<List<Interval>> periods = new ArrayList<>();

    private BlockEncoder(Sheet sheet) {
        this.columns = sheet.columns();
        this.previous = new Origin[columns.size()];
        columns.forEach(column -> texts.add(new HashMap<>()));
    }

    static byte[] encode(Block block) {
        BlockEncoder encoder = new BlockEncoder(block.sheet());
        BytesOut out = encoder.out;
        out.text(Objects.toString(block.label().place().publication(), ""))
                .list(encoder.columns, column -> out.text(column.name()))
                .list(block.read().removed(), encoder::write)
                .list(block.read().put(), encoder::write);
        return BlockFormat.deflate(out.toArray());
    }

    private void write(Row row) {
        for (int index = 0; index < previous.length; index++) {
            Object value = row.given(columns.get(index)).orElse(null);
            if (value instanceof Profile profile) {
                write(profile, index);
            } else {
                write(value, texts.get(index));
                write(row.origin(columns.get(index)).orElse(null), index);
            }
        }
    }

    private void write(@Nullable Object value, Map<Object, Integer> known) {
        if (value == null) {
            out.count(BlockFormat.NONE);
        } else if (value instanceof Double number) {
            out.count(BlockFormat.NUMBER).number(number);
        } else {
            Integer met = known.putIfAbsent(value, known.size());
            if (met == null) {
                out.count(BlockFormat.NEW_TEXT).text(ValueType.plain(value));
            } else {
                out.count(BlockFormat.FIRST_KNOWN_TEXT + met);
            }
        }
    }

    /** Its periods by number, and spelt out the first time; its values; and a stride, or else an origin for each. */
    private void write(Profile profile, int column) {
        int met = periods.indexOf(profile.intervals());
        out.count(BlockFormat.PROFILE).count(met < 0 ? periods.size() : met);
        if (met < 0) {
            periods.add(profile.intervals());
            out.list(profile.intervals(), interval -> out.count(interval.end()));
        }
        for (int period = 0; period < profile.size(); period++) {
            out.number(profile.value(period));
        }
        Profile.Stride stride = profile.stride().orElse(null);
        out.count(stride == null ? 0 : 1);
        if (stride != null) {
            write(stride.first(), column);
            out.signed(stride.rows()).signed(stride.columns());
        } else {
            for (int period = 0; period < profile.size(); period++) {
                write(profile.origin(period).orElse(null), column);
            }
        }
    }

    /** A cell is written as its distance from the one before, which repeats and so deflates well. */
    private void write(@Nullable Origin origin, int column) {
        Origin before = previous[column];
        if (origin instanceof Origin.Edited edit && !edit.equals(before)) {
            out.count(BlockFormat.EDITED).text(edit.at().toString());
        } else if (origin instanceof Origin.InCell cell && !cell.equals(before)) {
            out.count(cell.isSingle() ? BlockFormat.CELL : BlockFormat.CELLS);
            write(cell.source());
            out.signed(cell.row() - (before instanceof Origin.InCell last ? last.row() : 0))
                    .signed(cell.column() - (before instanceof Origin.InCell last ? last.column() : 0));
            if (!cell.isSingle()) {
                out.signed(cell.lastRow() - cell.row()).signed(cell.lastColumn() - cell.column());
            }
        } else if (origin != null && origin.equals(before)) {
            out.count(BlockFormat.SAME_ORIGIN);
        } else {
            out.count(BlockFormat.NONE);
            return;
        }
        previous[column] = origin;
    }

    private void write(Source source) {
        Integer met = sources.putIfAbsent(source, sources.size());
        if (met == null) {
            out.count(sources.size() - 1)
                    .text(source.file())
                    .text(source.sha256())
                    .text(source.sheet());
        } else {
            out.count(met);
        }
    }
}
