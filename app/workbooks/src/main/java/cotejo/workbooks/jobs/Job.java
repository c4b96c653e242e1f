package cotejo.workbooks.jobs;

import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.util.Locale;

/** What someone opens Cotejo for. Its sheets and their example rows are in {@code resources/templates}. */
public enum Job implements Worded {
    PROGRAMMES("programas", "job.programmes", "job.programmesDetail"),
    SETTLEMENT("liquidacion", "job.settlement", "job.settlementDetail"),
    PAY("pago", "job.pay", "job.payDetail"),
    FIRM("firme", "job.firm", "job.firmDetail"),
    LEARN("aprender", "job.learn", "job.learnDetail");

    private final String code;
    private final String titleKey;
    private final String detailKey;

    Job(String code, String titleKey, String detailKey) {
        this.code = code;
        this.titleKey = titleKey;
        this.detailKey = detailKey;
    }

    /** As the command line names it. */
    public String code() {
        return code;
    }

    /** What it gives, and from which files. */
    public Message detail() {
        return Message.of(detailKey);
    }

    public Example example() {
        return Example.named(name().toLowerCase(Locale.ROOT));
    }

    @Override
    public Message message() {
        return Message.of(titleKey);
    }
}
