package cotejo.rules.explain;

import cotejo.rules.text.Message;
import cotejo.rules.text.Worded;
import java.time.LocalDate;
import java.util.Locale;

/** A version of a norm, with the first day to which it applies. */
public enum NormText implements Worded {
    NCC1_2008("NCC-1", "2008-05-01"),
    NCC2_2008("NCC-2", "2008-05-01"),
    NCC8_2013("NCC-8", "2013-05-28"),
    NCC8_2020("NCC-8", "2020-12-04"),
    NCC8_2021("NCC-8", "2021-08-10"),
    NCC5_2007("NCC-5", "2008-05-01"),
    NCC8_2001("NCC-8", "2001-07-01"),
    NCC1_2024("NCC-1", "2024-05-22"),
    NCC1_2026("NCC-1", "2026-05-01");

    private final String norm;
    private final LocalDate since;

    NormText(String norm, String since) {
        this.norm = norm;
        this.since = LocalDate.parse(since);
    }

    public String norm() {
        return norm;
    }

    public LocalDate since() {
        return since;
    }

    public Clause clause(String number) {
        return new Clause(this, number);
    }

    @Override
    public Message message() {
        return Message.of("norm." + name().toLowerCase(Locale.ROOT));
    }
}
