package org.mesurande.core.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.InputException;
import org.mesurande.api.Location;
import org.mesurande.api.Messages;

/** The rows of a text file, blank ones included. */
final class TextRows implements Rows {
    /** Two characters that no text holds. As separator and quote, they make the parser give whole lines. */
    private static final char NO_SEPARATOR = 0xFFFE;

    private static final char NO_QUOTE = 0xFFFF;

    private final String name;
    private final char separator;
    private final CsvReader<CsvRecord> reader;
    private final Iterator<CsvRecord> records;
    private final SpacedCells spaced;
    private int line;

    /** {@code padded} allows spaces between a separator and a quote, which takes a slower parser. */
    TextRows(String name, Reader text, char separator, int width, boolean padded) {
        boolean byLine = separator == Dialect.NONE || separator == Dialect.SPACES;
        this.name = name;
        this.separator = separator;
        this.spaced = new SpacedCells(width);
        this.reader = CsvReader.builder()
                .fieldSeparator(byLine ? NO_SEPARATOR : separator)
                .quoteCharacter(byLine ? NO_QUOTE : '"')
                .commentCharacter((char) 0xFDD0)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(!padded || byLine)
                .trimWhitespacesAroundQuotes(padded && !byLine)
                .maxBufferSize(Limits.LINE_CHARACTERS.most())
                .ofCsvRecord(text);
        this.records = reader.iterator();
    }

    @Override
    public @Nullable Row next() {
        line++;
        try {
            if (!records.hasNext()) {
                return null;
            }
            CsvRecord record = records.next();
            line = (int) record.getStartingLineNumber();
            Limits.LINES.check(line);
            return checked(Row.ofText(line, cells(record.getFields())));
        } catch (InputException e) {
            throw e.at(Location.of(name, line, 0));
        } catch (CsvParseException e) {
            throw Messages.of(TextRows.class)
                    .error("line.malformed", Limits.LINE_CHARACTERS.most(), Limits.COLUMNS.most())
                    .at(Location.of(name, line, 0));
        } catch (UncheckedIOException e) {
            throw Content.unreadable().at(Location.of(name, 0, 0));
        }
    }

    private List<String> cells(List<String> fields) {
        if (separator == Dialect.SPACES) {
            return spaced.split(String.join(" ", fields));
        }
        return separator == Dialect.NONE ? List.of(SpacedCells.unquoted(String.join(" ", fields))) : fields;
    }

    private static Row checked(Row row) {
        int characters = 0;
        for (int i = 0; i < row.cells().size(); i++) {
            Limits.CELL_CHARACTERS.check(row.cells().get(i).length());
            characters += row.cells().get(i).length();
        }
        Limits.LINE_CHARACTERS.check(characters);
        if (row.cells().size() <= Limits.COLUMNS.most()) {
            return row;
        }
        Limits.COLUMNS.check(row.width());
        return Row.ofText(row.line(), List.copyOf(row.cells().subList(0, row.width())));
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
