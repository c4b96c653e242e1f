package cotejo.rules.sheet;

import cotejo.rules.text.Message;

/** Hears how long work is going, and stops it by throwing {@link java.util.concurrent.CancellationException}. */
public interface Progress {
    Progress SILENT = stage -> {};

    void report(Message stage);
}
