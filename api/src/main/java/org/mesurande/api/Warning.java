package org.mesurande.api;

/**
 * Something that the user should know about a result that was still given.
 *
 * @param code a stable name for programs, such as {@code range-too-wide}
 * @param message what to tell the user
 */
public record Warning(String code, Message message) {}
