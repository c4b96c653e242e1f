package cotejo.desktop.settlement;

import cotejo.desktop.session.Results;
import cotejo.desktop.widgets.Shell;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.remuneration.Remuneration;
import cotejo.rules.review.Review;
import cotejo.rules.text.Message;
import cotejo.workbooks.write.ParticipantExport;
import java.util.Optional;

/** Asks where, and writes participants' own workbooks. They may be sent to others, so they hold no supposed price. */
record ParticipantExports(Shell shell) {
    void writeOne(Results results, ParticipantCode participant) {
        Review review = results.review();
        shell.dialogs()
                .pickToSave("remuneration.export", ParticipantExport.fileStem(participant, review.span()) + ".xlsx")
                .ifPresent(target -> shell.session()
                        .worker()
                        .run(
                                progress -> ParticipantExport.write(
                                        new Remuneration(review, participant),
                                        Optional.empty(),
                                        results.loaded().provenance(),
                                        shell.texts(),
                                        target,
                                        progress),
                                tables -> shell.say(Message.of("export.done")
                                        .with("count", tables.size())
                                        .with("period", review.span())
                                        .with("path", target.toString()))));
    }

    void writeEach(Results results) {
        shell.dialogs()
                .pickFolder("remuneration.exportEach")
                .ifPresent(folder -> shell.session()
                        .worker()
                        .run(
                                progress -> ParticipantExport.writeEach(
                                        results.review(),
                                        results.loaded().provenance(),
                                        shell.texts(),
                                        folder,
                                        progress),
                                books -> shell.say(Message.of("export.eachDone")
                                        .with("count", books.size())
                                        .with("path", folder.toString()))));
    }
}
