package org.mesurande.core.series;

import static org.mesurande.core.report.Maths.symbol;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.mesurande.api.Messages;
import org.mesurande.api.Quantity;
import org.mesurande.api.Unit;
import org.mesurande.api.Warning;
import org.mesurande.api.internal.NumberScanner;
import org.mesurande.api.internal.Typography;
import org.mesurande.core.formula.Formula;
import org.mesurande.core.notation.Fields;
import org.mesurande.core.propagation.Interpreter;
import org.mesurande.core.propagation.Measure;
import org.mesurande.core.report.Maths;
import org.mesurande.core.report.Page;
import org.mesurande.core.symbolic.FormulaLayout;
import org.mesurande.core.table.Cell;
import org.mesurande.core.table.Column;
import org.mesurande.core.table.ColumnReader;
import org.mesurande.core.table.Columns;
import org.mesurande.core.table.Lines;
import org.mesurande.core.table.Numbers;
import org.mesurande.core.table.Row;
import org.mesurande.core.table.Table;

/**
 * The reduction method: a quantity is computed on each row, and its values are then treated as a series.
 *
 * @param firstRows what the first rows gave the formula, for the working
 */
record Reduction(Formula formula, Observations observations, List<Map<String, Quantity>> firstRows) {
    private static final Messages MESSAGES = Messages.of(Reduction.class);
    private static final int ROWS_SHOWN = 10;

    /** A formula, and the name before its equals sign or else its text. */
    record Named(String name, Formula formula) {
        static Named parse(String typed) {
            int equals = typed.indexOf('=');
            String name = equals < 0 ? "" : Typography.trim(typed.substring(0, equals));
            Formula formula = Formula.parse(Formula.isName(name) ? typed.substring(equals + 1) : typed);
            if (formula.names().isEmpty()) {
                throw MESSAGES.error("formula.no-column", Typography.excerpt(typed));
            }
            return new Named(name.isEmpty() ? Typography.excerpt(typed) : name, formula);
        }
    }

    static Reduction of(Named named, Table table, Unit unit, Consumer<Warning> warnings) {
        Pass pass = new Pass(named, unit, warnings);
        for (String name : named.formula.names()) {
            pass.readers.computeIfAbsent(
                    name,
                    it -> new ColumnReader(table, Fields.read("formula", () -> column(table.columns(), it)), warnings));
        }
        table.forEachObservation(warnings, pass::add);
        pass.readers.values().forEach(ColumnReader::warnOfUnusedUncertainties);
        if (!pass.incomplete.isEmpty()) {
            warnings.accept(MESSAGES.warning("incomplete-rows", table.name(), pass.incomplete.message()));
        }
        return new Reduction(named.formula, new Observations(named.name, pass.unit, pass.values), pass.firstRows);
    }

    /** A formula has no spaces in its names, so an underscore may stand for one. */
    private static Column column(Columns columns, String name) {
        String spaced = name.replace('_', ' ');
        return columns.named(
                columns.matching(name).isEmpty() && !columns.matching(spaced).isEmpty() ? spaced : name);
    }

    private static final class Pass {
        final Named named;
        final Consumer<Warning> warnings;
        final Map<String, ColumnReader> readers = new LinkedHashMap<>();
        final List<BigDecimal> values = new ArrayList<>();
        final List<Map<String, Quantity>> firstRows = new ArrayList<>();
        final Lines incomplete = new Lines();
        final Numbers numbers = new Numbers();
        Unit unit;

        Pass(Named named, Unit unit, Consumer<Warning> warnings) {
            this.named = named;
            this.unit = unit;
            this.warnings = warnings;
        }

        void add(Row row) {
            Map<String, Quantity> cells = new HashMap<>();
            Map<String, Measure> measures = new HashMap<>();
            readers.forEach((name, reader) -> {
                Cell cell = reader.observation(row);
                if (cell != null) {
                    cells.put(name, cell.quantity());
                    measures.put(name, Measure.of(cell.quantity()));
                }
            });
            if (cells.size() < readers.size()) {
                incomplete.add(row.line());
                return;
            }
            // Units are the same on every row, and so is what they give to warn of.
            Consumer<Warning> once = values.isEmpty() ? warnings : warning -> {};
            Measure result = Interpreter.run(named.formula, measures, once);
            unit = values.isEmpty() && unit.equals(Unit.ONE) ? result.unit() : unit;
            boolean bare = !unit.isDimensionless()
                    && cells.values().stream().allMatch(cell -> cell.unit().equals(Unit.ONE));
            BigDecimal value =
                    result.in(bare ? Unit.ONE : unit, named.name, once).value();
            values.add(numbers.hold(NumberScanner.requireInRange(value, named.name)));
            if (firstRows.size() < ROWS_SHOWN) {
                firstRows.add(cells);
            }
        }
    }

    void explain(Page page, Analysis analysis) {
        page.say(MESSAGES, "working.reduction", formula.text().strip());
        FormulaLayout.of(formula, Maths::symbol).ifPresent(sides -> page.equation(symbol("x_i"), sides));
        for (int i = 0; i < firstRows.size(); i++) {
            Map<String, Quantity> cells = firstRows.get(i);
            Maths name = symbol("x_" + (i + 1));
            Maths value = analysis.shown(i + 1);
            FormulaLayout.of(formula, it -> Maths.amount(Objects.requireNonNull(cells.get(it))))
                    .ifPresentOrElse(sides -> page.equation(name, sides, value), () -> page.equation(name, value));
        }
        if (observations.values().size() > firstRows.size()) {
            page.say(MESSAGES, "working.and-so-on", observations.values().size());
        }
    }
}
