package org.mesurande.core.result;

/** A result. */
public interface Fit extends Result {}
