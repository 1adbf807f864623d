package org.mesurande.core.request;

/** A request. */
public final class FitRequest {
    private FitRequest() {}
}
