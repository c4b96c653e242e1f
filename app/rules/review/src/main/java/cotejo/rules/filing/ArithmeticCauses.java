package cotejo.rules.filing;

import static java.util.Objects.requireNonNull;

import cotejo.rules.inputs.Common;
import cotejo.rules.inputs.FiledStatement;
import cotejo.rules.inputs.Participants;
import cotejo.rules.market.MarketHour;
import cotejo.rules.market.ParticipantCode;
import cotejo.rules.market.UnitCode;
import cotejo.rules.review.Review;
import cotejo.rules.settlement.Concept;
import cotejo.rules.sheet.Sheet;
import cotejo.rules.text.Message;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The causes that arithmetic alone can show: a factor on a figure or on one part of it, or the value of the next hour. */
final class ArithmeticCauses {
    private final Review review;
    private final Tolerance tolerance;
    private final Map<FigureKey, FiledFigure> figures;

    private record Factor(double value, Suspect suspect, Message account) {}

    /** {@code figures} are all of the review's, agreeing or not. */
    ArithmeticCauses(Review review, Tolerance tolerance, Map<FigureKey, FiledFigure> figures) {
        this.review = review;
        this.tolerance = tolerance;
        this.figures = figures;
    }

    Optional<Hypothesis> explain(FiledFigure figure) {
        if (figure.side() != FiledFigure.Side.BOTH) {
            return Optional.of(
                    figure.side() == FiledFigure.Side.COTEJO
                            ? new Hypothesis(Suspect.NOT_FILED, Message.of("cause.notFiled"))
                            : new Hypothesis(Suspect.ONLY_FILED, Message.of("cause.onlyFiled")));
        } else if (figure.computed() == null) {
            return Optional.of(new Hypothesis(
                    Suspect.NOT_COMPUTABLE,
                    Message.of("cause.notComputable")
                            .with("cause", figure.difference().whyUnknown())));
        } else if (!(figure.computed() instanceof Double) || !(figure.filed() instanceof Double filed)) {
            return Optional.empty();
        } else if (filed == 0) {
            return Optional.of(new Hypothesis(Suspect.NOT_FILED, Message.of("cause.notFiled")));
        } else {
            return factorOn(figure).or(() -> nextHour(figure, filed)).or(() -> onePart(figure, factors(figure)));
        }
    }

    /** A slip on the whole figure. */
    Optional<Hypothesis> factorOn(FiledFigure figure) {
        return factors(figure).stream()
                .filter(factor ->
                        figure.computed() instanceof Double computed && computed != 0 && fits(figure, factor, computed))
                .findFirst()
                .map(factor -> new Hypothesis(factor.suspect(), factor.account()));
    }

    private List<Factor> factors(FiledFigure figure) {
        FigureKey key = figure.key();
        List<Factor> factors = new ArrayList<>();
        if (key.topic().equals("rro")
                && (figure.isMoney() || key.column().startsWith("margen"))
                && !key.part(FiledStatement.CONCEPT.name()).equals(Concept.RRO_CHARGE.code())) {
            factors.add(new Factor(2, Suspect.MARGIN_NOT_HALVED, Message.of("cause.notHalved")));
        }
        if (key.topic().equals("rra") && figure.isMoney()) {
            int days = monthOf(key).lengthOfMonth();
            IntStream.rangeClosed(28, 31)
                    .filter(other -> other != days)
                    .forEach(other -> factors.add(new Factor(
                            (double) days / other,
                            Suspect.MONTH_DAYS,
                            Message.of("cause.monthDays").with("used", other).with("days", days))));
        }
        factors.add(new Factor(1000, Suspect.KILOWATTS, Message.of("cause.thousandfold")));
        factors.add(new Factor(0.001, Suspect.KILOWATTS, Message.of("cause.thousandth")));
        factors.add(new Factor(-1, Suspect.SIGN, Message.of("cause.sign")));
        factors.add(new Factor(2, Suspect.DOUBLED, Message.of("cause.doubled")));
        factors.add(new Factor(0.5, Suspect.HALVED, Message.of("cause.halved")));
        return factors;
    }

    /** Whether the factor, applied to {@code part} of the figure, gives the difference. A cent's rounding grows with the factor. */
    private boolean fits(FiledFigure figure, Factor factor, double part) {
        return Math.abs(figure.gap() - (factor.value() - 1) * part)
                <= tolerance.of(figure) * Math.max(1, factor.value() / 5);
    }

    private Optional<Hypothesis> nextHour(FiledFigure figure, double filed) {
        FigureKey key = figure.key();
        if (key.part(Common.HOUR.name()).isEmpty()) {
            return Optional.empty();
        }
        MarketHour hour = new MarketHour(
                LocalDate.parse(key.parts().get(0)),
                Integer.parseInt(key.parts().get(1)));
        return Stream.of(1, -1)
                .filter(hours -> {
                    List<String> parts = new ArrayList<>(key.parts());
                    parts.set(0, hour.plus(-hours).day().toString());
                    parts.set(1, Integer.toString(hour.plus(-hours).hour()));
                    FiledFigure beside = figures.get(new FigureKey(key.table(), parts, key.column()));
                    return beside != null
                            && beside.computed() instanceof Double other
                            && Math.abs(other - filed) <= tolerance.of(figure);
                })
                .findFirst()
                .map(hours -> new Hypothesis(
                        Suspect.HOUR_SHIFT,
                        Message.of(hours > 0 ? "cause.hourLate" : "cause.hourEarly")
                                .with("sheet", Sheet.FILED_PREFIX + key.table().name())));
    }

    /** A slip on one of the participant's units. Single days and hours are not tried: among so many, one would fit by chance. */
    private Optional<Hypothesis> onePart(FiledFigure figure, List<Factor> factors) {
        FigureKey key = figure.key();
        if (!key.isStatementLine()) {
            return Optional.empty();
        }
        SortedMap<UnitCode, Double> byUnit = new TreeMap<>();
        review.settlements().stream()
                .filter(each -> each.month().equals(monthOf(key)))
                .flatMap(each ->
                        each.postingsOf(new ParticipantCode(key.part(Participants.PARTICIPANT.name()))).stream())
                .filter(posting -> posting.concept().code().equals(key.part(FiledStatement.CONCEPT.name()))
                        && posting.occasion().unit() != null
                        && posting.amount().isKnown())
                .forEach(posting -> byUnit.merge(
                        requireNonNull(posting.occasion().unit()),
                        posting.signed().value(),
                        Double::sum));
        List<Factor> tried = Stream.concat(
                        factors.stream(), Stream.of(new Factor(0, Suspect.NOT_FILED, Message.of("cause.notFiled"))))
                .toList();
        // Leaving a unit out and dividing it by a thousand differ by a hair, so the nearer of two fits is taken.
        return byUnit.entrySet().stream()
                .flatMap(unit -> tried.stream()
                        .filter(factor -> fits(figure, factor, unit.getValue()))
                        .min(Comparator.comparingDouble(
                                factor -> Math.abs(figure.gap() - (factor.value() - 1) * unit.getValue())))
                        .stream()
                        .map(factor -> new Hypothesis(
                                factor.suspect(),
                                Message.of("cause.onUnit")
                                        .with("unit", unit.getKey())
                                        .with("cause", factor.account()))))
                .findFirst();
    }

    private YearMonth monthOf(FigureKey key) {
        String first = key.parts().get(0);
        return FiledTable.isDated(key.table().key().get(0))
                ? YearMonth.parse(first.substring(0, "yyyy-mm".length()))
                : YearMonth.from(review.span().first());
    }
}
