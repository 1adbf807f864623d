package org.mesurande.core.result;

/** A result. */
public interface RoundedTable extends Result {}
