package org.mesurande.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.mesurande.api.Messages;
import org.mesurande.api.Warning;
import org.mesurande.api.internal.Typography;
import org.mesurande.core.request.TableOptions;

/**
 * Finds where the data start, and the rows of names and units above them. A line that holds a number is passed over
 * only above a header and with a warning, and a number that went wrong is never taken for a name.
 */
final class HeadingFinder {
    private static final Messages MESSAGES = Messages.of(HeadingFinder.class);
    private static final int SAMPLE_ROWS = 500;

    private final String name;
    private final TableOptions options;
    private final boolean spaced;
    private final Consumer<Warning> warnings;
    private final List<Block> blocks = new ArrayList<>();

    /** Rows of words, then the rows with numbers that follow them. */
    private static final class Block {
        final List<Row> words = new ArrayList<>();
        final List<Row> numbers = new ArrayList<>();
        boolean afterBlank;
    }

    HeadingFinder(String name, TableOptions options, boolean spaced, Consumer<Warning> warnings) {
        this.name = name;
        this.options = options;
        this.spaced = spaced;
        this.warnings = warnings;
    }

    Heading find(Rows rows) {
        if (options.header().isPresent()) {
            return declared(rows, options.header().get());
        }
        collect(rows);
        if (blocks.isEmpty()) {
            throw MESSAGES.error("table.no-numbers");
        }
        int body = options.firstLine().isPresent() ? 0 : body();
        Lines skipped = new Lines();
        for (Block block : blocks.subList(0, body)) {
            block.numbers.forEach(row -> skipped.add(row.line()));
        }
        Heading heading = heading(blocks.get(body));
        if (!skipped.isEmpty()) {
            warnings.accept(MESSAGES.warning("lines-above-header", name, skipped.message()));
        }
        return new Heading(heading.names(), heading.units(), options.firstLine().orElse(heading.firstLine()));
    }

    private Heading declared(Rows rows, int line) {
        if (line == 0) {
            return new Heading(null, null, options.firstLine().orElse(1));
        }
        Row names = rows.next();
        while (names != null && names.line() < line) {
            names = rows.next();
        }
        if (names == null || names.line() != line || names.isBlank()) {
            throw MESSAGES.error("header.blank", line);
        }
        Row next = rows.next();
        Row units = next != null && next.countNumbers() == 0 && isUnits(next) ? next : null;
        return new Heading(
                names, units, Math.max(options.firstLine().orElse(0), (units == null ? line : units.line()) + 1));
    }

    /** Before a first line that the user gave, only the latest rows of words are kept. */
    private void collect(Rows rows) {
        int first = options.firstLine().orElse(1);
        int last = options.lastLine().orElse(Integer.MAX_VALUE);
        Block block = new Block();
        boolean blank = false;
        boolean afterNumbers = false;
        int seen = 0;
        for (Row row = rows.next(); row != null && seen < SAMPLE_ROWS && row.line() <= last; row = rows.next()) {
            boolean numeric = !row.isComment() && row.countNumbers() > 0;
            if (row.isBlank() || (row.isComment() && afterNumbers)) {
                blank = true;
                continue;
            } else if (numeric && row.line() >= first) {
                if (block.numbers.isEmpty()) {
                    blocks.add(block);
                }
                block.numbers.add(row);
                seen += 1 + String.join(" ", row.cells()).length() / 2000;
            } else if (!numeric) {
                if (afterNumbers) {
                    block = new Block();
                    block.afterBlank = blank;
                }
                block.words.add(row);
                if (block.words.size() > SAMPLE_ROWS / 10 && !isSlip(block.words.get(0))) {
                    block.words.remove(0);
                }
                seen += isSlip(row) ? 1 : 0;
            }
            afterNumbers = numeric;
            blank = false;
        }
    }

    /** The longest block is the body if it has a header, and if the blocks above it are notes such as "Date;2024". */
    private int body() {
        int longest = 0;
        for (int i = 1; i < blocks.size(); i++) {
            longest = blocks.get(i).numbers.size() > blocks.get(longest).numbers.size() ? i : longest;
        }
        for (int candidate = 1; candidate <= longest; candidate++) {
            Block body = blocks.get(candidate);
            if (2 * body.numbers.size() >= blocks.get(longest).numbers.size() && followsNotes(candidate)) {
                return candidate;
            }
        }
        return 0;
    }

    private boolean followsNotes(int index) {
        Block body = blocks.get(index);
        List<Integer> columns = numericColumns(body.numbers);
        boolean headed = false;
        for (Row row : body.words) {
            headed |= covered(row, columns) == columns.size() && !isSlip(row) && !isAbsence(row, columns);
        }
        for (Block block : blocks.subList(0, index)) {
            for (Row row : block.numbers) {
                boolean alike = numericColumns(List.of(row)).equals(columns)
                        && row.width() == body.numbers.get(0).width();
                headed &= !alike || (body.afterBlank && !row.isNumber(0));
                headed &= spaced || !row.isNumber(0) || (row.width() == 1 && block.words.isEmpty());
            }
        }
        return headed;
    }

    private Heading heading(Block body) {
        List<Integer> columns = numericColumns(body.numbers);
        List<Row> above = new ArrayList<>(body.words);
        int first = body.numbers.get(0).line();
        for (int i = above.size() - 1; i >= 0; i--) {
            Row row = above.get(i);
            boolean headerAbove = i > 0 && covered(above.get(i - 1), columns) == columns.size();
            boolean gap = covered(row, columns) == 0 && columns.get(0) > 0 && !isUnits(row);
            if (row.isComment() || !(isSlip(row, columns) || (headerAbove && (gap || isAbsence(row, columns))))) {
                break;
            }
            first = above.remove(i).line();
        }
        Row top = body.numbers.get(0);
        int width = top.cells().size();
        above.removeIf(
                row -> covered(row, columns) == 0 || (spaced && row.cells().size() != width));
        List<Row> comments = new ArrayList<>(above);
        above.removeIf(Row::isComment);
        if (body.numbers.size() > 2
                && first == top.line()
                && isNumberedHeader(top, body.numbers.get(1), above, columns)) {
            warnings.accept(MESSAGES.warning(
                    "ambiguous-header", name, top.line(), Typography.excerpt(String.join(" ", top.cells()))));
            return new Heading(top, null, top.line() + 1);
        } else if (above.isEmpty()) {
            Row comment = comments.isEmpty() ? null : comments.get(comments.size() - 1);
            boolean names = comment != null
                    && comment.width() == top.width()
                    && !comment.cell(0).contains(":")
                    && comment.countNumbers() == 0;
            return new Heading(names ? comment : null, null, first);
        }
        return namesAndUnits(above.subList(Math.max(0, above.size() - 3), above.size()), columns, first);
    }

    /** Regressi may add a row of descriptions below the units. */
    private Heading namesAndUnits(List<Row> rows, List<Integer> columns, int first) {
        Row names = rows.get(rows.size() - 1);
        for (int i = rows.size() - 1; i > 0; i--) {
            Row units = rows.get(i);
            Row upper = rows.get(i - 1);
            boolean bracketed = HeaderCell.isBracketed(units.label());
            boolean title = upper.width() == 1
                    && (upper.line() + 1 < units.line()
                            || HeaderCell.of(upper.cell(0), List.of()).name().contains(" "));
            if (isUnits(units)
                    && (bracketed
                            || (covered(upper, columns) == columns.size()
                                    && !(title && units.label().length() == 1)))) {
                if (!bracketed && upper.width() == 1 && units.label().length() == 1) {
                    warnings.accept(MESSAGES.warning("ambiguous-unit", name, units.line(), units.label()));
                }
                return new Heading(upper, units, first);
            }
            names = covered(upper, columns) > covered(names, columns) ? upper : names;
        }
        if (names.width() == 1 && Labels.holdsDecimal(names.cell(0))) {
            warnings.accept(
                    MESSAGES.warning("ambiguous-header", name, names.line(), Typography.excerpt(names.cell(0))));
        }
        return new Heading(names, null, first);
    }

    /** Tells a header such as "t;1;2" or "name;1;2;3": a word, then whole numbers that follow one another. */
    private static boolean isNumberedHeader(Row row, Row next, List<Row> above, List<Integer> columns) {
        boolean headed = !above.isEmpty() && covered(above.get(above.size() - 1), columns) == columns.size();
        if (headed || row.isNumber(0) || Labels.isSlip(row.cell(0)) || row.width() < (next.isNumber(0) ? 3 : 4)) {
            return false;
        }
        for (int i = 1; i < row.width(); i++) {
            if (!row.cell(i).matches("[0-9]{1,4}")
                    || Integer.parseInt(row.cell(i)) != Integer.parseInt(row.cell(1)) + i - 1) {
                return false;
            }
        }
        return true;
    }

    /** Returns the columns in which at least half the cells that are filled hold a number, or failing those any that does. */
    private static List<Integer> numericColumns(List<Row> rows) {
        int width = 0;
        for (Row row : rows) {
            width = Math.max(width, row.width());
        }
        List<Integer> full = new ArrayList<>();
        List<Integer> any = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            int numbers = 0;
            for (Row row : rows.subList(0, Math.min(rows.size(), 20))) {
                numbers += row.isNumber(i) ? 1 : 0;
            }
            if (numbers > 0) {
                (2 * numbers >= Math.min(rows.size(), 20) ? full : any).add(i);
            }
        }
        return !full.isEmpty() ? full : any;
    }

    private static int covered(Row row, List<Integer> columns) {
        int count = 0;
        for (int column : columns) {
            count += row.cell(column).isEmpty() ? 0 : 1;
        }
        return count;
    }

    private static boolean isUnits(Row row) {
        int units = 0;
        int others = 0;
        for (int i = 0; i < row.width(); i++) {
            String unit = HeaderCell.unitIn(row.cell(i));
            if (HeaderCell.isBracketed(row.cell(i))
                    || HeaderCell.isUnit(unit)
                    || unit.startsWith("pixel")
                    || unit.equals("px")) {
                units++;
            } else if (!unit.isEmpty() && !Labels.words(unit).startsWith("unit")) {
                others++;
            }
        }
        return units > 0 && units >= others;
    }

    private static boolean isSlip(Row row) {
        return Labels.isSlip(row.label());
    }

    /** Tells whether every cell that stands over numbers is a number that went wrong, or a word for none. */
    private static boolean isSlip(Row row, List<Integer> columns) {
        boolean slip = false;
        for (int column : columns) {
            boolean wrong = Labels.isSlip(row.cell(column));
            if (!wrong && !Labels.isAbsence(row.cell(column))) {
                return false;
            }
            slip |= wrong;
        }
        return slip;
    }

    private static boolean isAbsence(Row row, List<Integer> columns) {
        return covered(row, columns) > 0 && columns.stream().allMatch(column -> Labels.isAbsence(row.cell(column)));
    }
}
