package cotejo.rules.inputs;

import cotejo.rules.explain.Fact;
import cotejo.rules.explain.Quantity;
import cotejo.rules.explain.Step;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.Technology;
import cotejo.rules.market.UnitCode;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Row;
import cotejo.rules.text.Message;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A generating unit as one row of {@code Unidades} describes it. */
public final class Unit {
    private final UnitCode code;
    private final @Nullable Row row;

    private final @Nullable ParticipantCode owner;

    private final @Nullable Quantity power;

    Unit(UnitCode code, @Nullable Row row, @Nullable ParticipantCode owner) {
        this(code, row, owner, null);
    }

    private Unit(UnitCode code, @Nullable Row row, @Nullable ParticipantCode owner, @Nullable Quantity power) {
        this.power = power;
        this.owner = owner;
        this.code = code;
        this.row = row;
    }

    public UnitCode code() {
        return code;
    }

    public boolean isListed() {
        return row != null;
    }

    /** Whether all that is known of it comes from a programme. */
    public boolean isProgrammed() {
        return row != null && row.isProgrammed();
    }

    /** With no participant, the plant stands for its owner. */
    public ParticipantCode owner() {
        return owner != null ? owner : new ParticipantCode(plant().text());
    }

    public UnitCode plant() {
        return find(Units.PLANT).orElse(code);
    }

    /** The generator that answers for RRO: its group, or itself (NCC-8 A.8.1.2.1 m). */
    public UnitCode group() {
        return find(Units.GROUP).orElse(code);
    }

    public boolean is(Technology technology) {
        return find(Units.TECHNOLOGY).orElse(null) == technology;
    }

    public <T> Optional<T> find(Column<T> column) {
        return row == null ? column.fallback() : row.find(column);
    }

    /** For a column with a default. */
    public <T> T get(Column<T> column) {
        return find(column).orElseThrow();
    }

    public boolean declares(Column<?> column) {
        return row != null && row.given(column).isPresent();
    }

    /** 1 is the default for a user who leaves the cell empty; a programme that gives no factor has not said that. */
    public Quantity lossFactor() {
        return isProgrammed() && !declares(Units.LOSS_FACTOR)
                ? Quantity.missing(
                        Units.LOSS_FACTOR.term(),
                        List.of(code),
                        Message.of("gap.lossFactor").with("unit", code))
                : figure(Units.LOSS_FACTOR);
    }

    /** The same unit with another figure for its maximum power, such as a test's. */
    public Unit withPower(Quantity other) {
        return new Unit(code, row, owner, other);
    }

    public Quantity figure(Column<Double> column) {
        if (power != null && column == Units.MAXIMUM_POWER) {
            return power;
        }
        return row == null
                ? Quantity.missing(
                        column.term(), List.of(code), Message.of("gap.unit").with("unit", code))
                : row.figure(column);
    }

    public Step fact(Column<?> column) {
        return row == null ? new Fact(column.term(), List.of(code), Message.of("text.empty"), null) : row.fact(column);
    }

    /** The same row of the same unit. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit that
                && code.equals(that.code)
                && Objects.equals(row, that.row)
                && Objects.equals(power, that.power);
    }

    @Override
    public int hashCode() {
        return code.hashCode();
    }
}
