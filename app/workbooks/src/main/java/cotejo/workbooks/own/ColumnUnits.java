package cotejo.workbooks.own;

import cotejo.rules.explain.Origin;
import cotejo.rules.sheet.Column;
import cotejo.rules.sheet.Problem;
import cotejo.rules.sheet.Refusal;
import cotejo.rules.sheet.ValueType;
import cotejo.rules.text.Message;
import cotejo.workbooks.cells.Answers;
import cotejo.workbooks.cells.Report;
import cotejo.workbooks.grid.Grid;
import cotejo.workbooks.grid.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The one place where a number's unit and currency are decided: from its heading, the titles over it, a column of units, its format and
 * the profile, which must all agree, and failing those from the user's answer.
 */
final class ColumnUnits {
    private final Grid grid;
    private final Surroundings around;
    private final Mapping mapping;
    private final Answers.@Nullable ValueUnit answer;
    private final Report report;
    private final List<Integer> ofQuantities;
    private final List<Integer> ofPrices;

    /** By the column's place in the file, and then by all else that can differ from cell to cell. */
    private final Map<Integer, Map<Object, Optional<Scale>>> decided = new HashMap<>();

    private final Map<Column<?>, Agreement<Integer>> converted = new LinkedHashMap<>();
    private final Map<Column<?>, Origin> unsaid = new HashMap<>();
    private boolean answerOverruled;

    ColumnUnits(
            Grid grid,
            Layout layout,
            List<Line> data,
            Surroundings around,
            Mapping mapping,
            Answers answers,
            Report report) {
        this.grid = grid;
        this.around = around;
        this.mapping = mapping;
        this.answer = answers.unit();
        this.report = report;
        this.ofQuantities = columnsOf(UnitName::isAll, layout, data, column -> !PriceUnit.isMoney(column));
        this.ofPrices = columnsOf(PriceUnit::isAll, layout, data, PriceUnit::isMoney);
    }

    private static List<Integer> columnsOf(
            Predicate<String> isUnit, Layout layout, List<Line> data, Predicate<Column<?>> kind) {
        Map<String, Boolean> known = new HashMap<>();
        return layout.bindings().stream().map(Binding::column).noneMatch(kind.and(Scale::appliesTo))
                ? List.of()
                : layout.unbound(data).stream()
                        .filter(index -> data.stream()
                                .anyMatch(line -> line.isTextAt(index)
                                        && known.computeIfAbsent(line.at(index).text(), isUnit::test)))
                        .toList();
    }

    /** Whether a column of the file was read as the unit of others. */
    boolean reads(int index) {
        return ofQuantities.contains(index) || ofPrices.contains(index);
    }

    /** Whether the user has vouched for the unit in which the values were read. */
    boolean areConfirmed() {
        return !mapping.unit().isEmpty() || (answer != null && !answerOverruled);
    }

    /** Nothing where it cannot be decided, which has then been reported. */
    Optional<Scale> of(Line line, Binding binding) {
        List<Integer> beside = PriceUnit.isMoney(binding.column()) ? ofPrices : ofQuantities;
        String format = line.formatWordsAt(binding.index());
        int block = around.blockOf(line);
        Object key = block == 0 && beside.isEmpty()
                ? format
                : List.of(
                        format,
                        block,
                        beside.stream().map(index -> grid.shownAt(line, index)).toList());
        Map<Object, Optional<Scale>> ofColumn = decided.computeIfAbsent(binding.index(), absent -> new HashMap<>());
        Optional<Scale> scale = ofColumn.get(key);
        if (scale == null) {
            scale = decide(line, binding, beside);
            ofColumn.put(key, scale);
        }
        return scale;
    }

    /** Call once every cell is read. Where some cells are in kWh, one that says nothing is not taken to be in MWh. */
    void finish() {
        converted.forEach((column, said) -> {
            Origin silent = unsaid.get(column);
            if (silent != null) {
                report.refuse(new Problem(
                        silent,
                        Message.of(PriceUnit.isMoney(column) ? "read.priceUnitUnsaid" : Answers.UNIT_QUESTION)
                                .with("unit", said.written())
                                .with("place", said.clue().place())));
            }
        });
    }

    private Optional<Scale> decide(Line line, Binding binding, List<Integer> beside) {
        Column<?> column = binding.column();
        if (!Scale.appliesTo(column)) {
            return Optional.of(Scale.AS_IT_IS);
        }
        Origin cell = grid.origin(line.row(), binding.index());
        try {
            Scale scale = answered(Scale.of(binding, clues(line, binding, beside), cell), binding, cell);
            Agreement<Integer> said = scale.said();
            if (said == null) {
                unsaid.putIfAbsent(column, cell);
            } else if (scale.shift() != 0) {
                converted.putIfAbsent(column, said);
                report.notice(grid.problem(Message.of("read.converted")
                        .with("column", column.captioned())
                        .with("from", said.written())
                        .with("to", column.term().measure())));
            }
            return Optional.of(scale);
        } catch (Refusal refusal) {
            refusal.problems().forEach(report::refuse);
            return Optional.empty();
        }
    }

    private Scale answered(Scale scale, Binding binding, Origin cell) throws Refusal {
        if (answer == null || PriceUnit.isMoney(binding.column())) {
            return scale;
        }
        Scale asAnswered = Scale.of(binding, List.of(new Clue(answer.symbol(), null, false)), cell);
        Agreement<Integer> said = scale.said();
        if (said != null && asAnswered.said() != null && asAnswered.shift() != scale.shift()) {
            answerOverruled = true;
            report.notice(grid.problem(
                    Message.of("read.unitKept").with("unit", said.written()).with("other", answer.symbol())));
        }
        return said == null ? asAnswered : scale;
    }

    private List<Clue> clues(Line line, Binding binding, List<Integer> beside) throws Refusal {
        List<Clue> clues = new ArrayList<>();
        binding.headings().forEach(part -> clues.add(new Clue(part.cell().text(), part.origin(), false)));
        if (binding.unit() != null) {
            clues.add(new Clue(
                    binding.unit().toString(),
                    binding.headings().get(binding.headings().size() - 1).origin(),
                    false));
        }
        clues.addAll(around.over(binding, around.blockOf(line)));
        for (int index : beside) {
            Clue unit = new Clue(grid.shownAt(line, index).written(), grid.origin(line.row(), index), false);
            if (binding.column().type().kind() == ValueType.Kind.PROFILE
                    && !unit.text().isEmpty()
                    && !unit.speaksOf(binding.column())) {
                throw new Refusal(List.of(new Problem(
                        unit.origin(),
                        Message.of("read.otherQuantity")
                                .with("value", unit.text())
                                .with("column", binding.column().captioned()))));
            }
            clues.add(unit);
        }
        clues.add(new Clue(line.formatWordsAt(binding.index()), grid.origin(line.row(), binding.index()), false));
        clues.add(new Clue(mapping.unit(), null, false));
        if (!PriceUnit.isMoney(binding.column())
                && UnitName.in(grid.source().sheet()).findAny().isPresent()) {
            clues.add(new Clue(grid.source().sheet(), null, true));
        }
        return clues;
    }
}
