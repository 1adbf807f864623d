package org.mesurande.core.request;

/** A request. */
public final class StatisticsRequest {
    private StatisticsRequest() {}
}
