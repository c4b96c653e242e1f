package cotejo.rules.explain;

import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDateTime;

/** Where an input value came from. */
public sealed interface Origin extends Worded {

    /** A cell, or the block of cells whose periods make up one hour. Rows and columns count from 0. */
    record InCell(Source source, int row, int column, int lastRow, int lastColumn) implements Origin {
        public InCell(Source source, int row, int column) {
            this(source, row, column, row, column);
        }

        public static InCell spanning(InCell one, InCell other) {
            return new InCell(
                    one.source,
                    Math.min(one.row, other.row),
                    Math.min(one.column, other.column),
                    Math.max(one.row, other.row),
                    Math.max(one.column, other.column));
        }

        public boolean isSingle() {
            return row == lastRow && column == lastColumn;
        }

        /** As a spreadsheet writes it: {@code B7} or {@code F25:F28}. */
        public String address() {
            return isSingle() ? address(row, column) : address(row, column) + ":" + address(lastRow, lastColumn);
        }

        private static String address(int row, int column) {
            StringBuilder letters = new StringBuilder();
            for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
                letters.insert(0, (char) ('A' + (rest - 1) % 26));
            }
            return letters.toString() + (row + 1);
        }

        @Override
        public Message message() {
            return Message.of(isSingle() ? "origin.cell" : "origin.block")
                    .with("file", source.file())
                    .with("sheet", source.sheet())
                    .with("cell", address());
        }
    }

    /** Entered in Cotejo itself. */
    record Edited(LocalDateTime at) implements Origin {
        @Override
        public Message message() {
            return Message.of("origin.edited").with("time", at);
        }
    }

    /** Put in the place of an input to see what would change. It is never stored. */
    record Supposed() implements Origin {
        @Override
        public Message message() {
            return Message.of("origin.supposed");
        }
    }

    /** Supplied by Cotejo where the case is silent; unconfirmed when no text that we hold states it. */
    record ByDefault(Message source, boolean confirmed) implements Origin {
        @Override
        public Message message() {
            return Message.of(confirmed ? "origin.default" : "origin.unconfirmed")
                    .with("source", source);
        }
    }
}
