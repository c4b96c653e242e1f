package cotejo.rules.table;

import cotejo.rules.explain.Clause;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A kind of finding: its stable code, which also names its text, and the table in which its subject is seen. */
public record FindingKind(String code, Severity severity, String table, Destination destination) {
    /** A question for the operator. */
    public FindingKind(String code, Severity severity, String table) {
        this(code, severity, table, Destination.OPERATOR);
    }

    /** A note on the case, which the operator could not answer. */
    public static FindingKind note(String code, Severity severity, String table) {
        return new FindingKind(code, severity, table, Destination.CASE);
    }

    /** What findings of this kind are about, in a few words. */
    public Message title() {
        return Message.of("kind." + code);
    }

    /** A first draft, to be given its values and its place. */
    public Finding about(Object subject, @Nullable Clause clause) {
        return new Finding(this, subject.toString(), null, clause, Message.of("finding." + code), null, List.of(), 1)
                .shownAs(subject instanceof Sheet sheet ? sheet.name() : subject);
    }
}
