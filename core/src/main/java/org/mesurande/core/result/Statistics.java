package org.mesurande.core.result;

/** A result. */
public interface Statistics extends Result {}
