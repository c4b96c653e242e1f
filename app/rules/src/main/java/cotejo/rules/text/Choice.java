package cotejo.rules.text;

/** One of the listed values of a column. Its code is what workbooks and CSV files hold. */
public interface Choice extends Worded {
    String code();

    @Override
    default Message message() {
        return Message.of("choice." + code());
    }
}
