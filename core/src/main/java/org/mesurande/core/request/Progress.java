package org.mesurande.core.request;

import java.util.concurrent.CancellationException;

/** Follows a simulation, and may stop it. It is called on the thread that asked for the evaluation. */
@FunctionalInterface
public interface Progress {
    /**
     * Is told how far a simulation has gone: before the first trial, then every few milliseconds. What it throws
     * reaches the caller unchanged.
     *
     * @param done the trials made so far
     * @param planned the trials that are expected in all; the adaptive procedure revises this as it goes
     * @return false to stop: the evaluation then throws {@link CancellationException}, as it does when its thread is
     *     interrupted
     */
    boolean proceed(long done, long planned);
}
