package cotejo.training;

import cotejo.rules.text.Message;

/** A verdict, and what to tell the trainee of it. */
public record Marking(Verdict verdict, Message remark) {}
