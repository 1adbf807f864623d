package org.mesurande.api;

import java.io.Serializable;

/** Where some input stands: a file, a line, a column, a field. Any part may be unknown. */
public final class Location implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The location of which nothing is known. */
    public static final Location UNKNOWN = new Location("", 0, 0, "");

    private final String source;
    private final int line;
    private final int column;
    private final String field;

    private Location(String source, int line, int column, String field) {
        this.source = source;
        this.line = line;
        this.column = column;
        this.field = field;
    }

    /** Returns a place in a file. Lines and columns count from 1, and 0 means unknown. */
    public static Location of(String source, int line, int column) {
        return new Location(source, line, column, "");
    }

    /** Returns a field: an instrument's setting such as {@code range}, or a path such as {@code inputs.U.value}. */
    public static Location ofField(String field) {
        return UNKNOWN.withField(field);
    }

    /** Returns the same place with another field. */
    public Location withField(String field) {
        return new Location(source, line, column, field);
    }

    /** Returns the name of the file, or an empty string. */
    public String source() {
        return source;
    }

    /** Returns the line, from 1, or 0. */
    public int line() {
        return line;
    }

    /** Returns the column, from 1, or 0. */
    public int column() {
        return column;
    }

    /** Returns the path of the field, with dots between keys and list indexes from 0, or an empty string. */
    public String field() {
        return field;
    }

    /** Returns {@code file:line:column} as far as it is known, or else the field. */
    @Override
    public String toString() {
        if (source.isEmpty()) {
            return field;
        }
        return source + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
    }
}
