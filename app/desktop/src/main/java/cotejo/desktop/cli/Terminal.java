package cotejo.desktop.cli;

import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Progress;
import cotejo.rules.table.Table;
import cotejo.rules.text.Message;
import cotejo.rules.text.Texts;
import cotejo.rules.text.Worded;
import cotejo.store.CaseFile;
import cotejo.workbooks.write.CsvEncoding;
import cotejo.workbooks.write.CsvTables;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Where a command speaks, in which language, and the cases that it holds open. */
record Terminal(PrintWriter out, PrintWriter err, Texts texts, CsvEncoding csv, List<CaseFile> held) {
    private static final long PROGRESS_DELAY_NANOS = 3_000_000_000L;

    Terminal(PrintWriter out, PrintWriter err, Texts texts, CsvEncoding csv) {
        this(out, err, texts, csv, new ArrayList<>());
    }

    /** Keeps a case open until the command ends, since its rows are read as they are needed. */
    CaseFile holding(CaseFile file) {
        held.add(file);
        return file;
    }

    void say(Worded message) {
        // Where both go to one screen, what was printed first must show first.
        out.flush();
        err.println(harmless(message));
    }

    /** On standard output, for a command whose result is words. */
    void print(Worded message) {
        out.println(harmless(message));
    }

    void print(Table<?> table) throws IOException {
        CsvTables.write(table, texts, out, csv);
    }

    /** A message can quote a cell, whose control characters would drive the terminal. */
    private String harmless(Worded message) {
        return texts.forTerminal().word(message).replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
    }

    void notices(List<Problem> notices) {
        notices.forEach(notice -> say(Message.of("cli.notice").with("notice", notice)));
    }

    /** Short work says nothing; long work, a line now and then. */
    Progress progress() {
        AtomicLong last = new AtomicLong(System.nanoTime());
        return stage -> {
            if (System.nanoTime() - last.get() > PROGRESS_DELAY_NANOS) {
                last.set(System.nanoTime());
                say(stage);
            }
        };
    }
}
