package org.mesurande.core.request;

/** A request. */
public final class RoundTableRequest {
    private RoundTableRequest() {}
}
