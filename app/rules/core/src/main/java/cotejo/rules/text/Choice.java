package cotejo.rules.text;

import java.util.List;

/** One of the listed values of a column. Its code is what workbooks and CSV files hold. */
public interface Choice extends Worded {
    String code();

    /** Other words that a file may use for it. */
    default List<String> otherNames() {
        return List.of();
    }

    /** Every way in which it is shown to people, and so may be typed by them. */
    default List<? extends Worded> wordings() {
        return List.of(this);
    }

    @Override
    default Message message() {
        return Message.of("choice." + code());
    }
}
