package org.mesurande.core.result;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.Message;

/** A plugin threw, or broke its contract. The message names it; no other plugin is used in its place. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    /** Creates the fault, with what the plugin threw, if it did. */
    public PluginException(Message reason, @Nullable Throwable cause) {
        super(cause);
        this.reason = reason;
    }

    /** Returns what happened, in a language. */
    public String getMessage(Locale language) {
        return reason.in(language);
    }

    /** Returns what happened, in English. */
    @Override
    public String getMessage() {
        return getMessage(Locale.ENGLISH);
    }
}
