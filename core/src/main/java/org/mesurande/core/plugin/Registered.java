package org.mesurande.core.plugin;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.InputException;
import org.mesurande.api.Message;
import org.mesurande.api.Messages;
import org.mesurande.api.Plugin;
import org.mesurande.core.result.PluginException;

/**
 * A plugin in force. Every call goes through {@link #ask}, so that a fault names the plugin.
 *
 * @param origin {@code built-in}, or the file that it came from
 */
public record Registered<P extends Plugin>(Kind<P> kind, String id, String origin, P plugin) {
    public static final String BUILT_IN = "built-in";
    private static final Messages MESSAGES = Messages.of(Registered.class);

    /** Calls the plugin. An instrument may refuse its input; anything else thrown, or a null, is the plugin's fault. */
    public <T> T ask(Function<P, @Nullable T> question) {
        T answer;
        try {
            answer = question.apply(plugin);
        } catch (PluginException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            if (e instanceof InputException refusal && kind == Kind.INSTRUMENT) {
                throw refusal;
            }
            throw new PluginException(MESSAGES.get("fault.threw", kind.label(), id, origin, e), e);
        }
        if (answer == null) {
            throw breach(MESSAGES.get("breach.null"));
        }
        return answer;
    }

    /** Returns the fault to throw when an answer breaks the SPI's contract. */
    public PluginException breach(Message how) {
        return new PluginException(MESSAGES.get("fault.breach", kind.label(), id, origin, how), null);
    }

    /** Returns where the plugin came from, for a report. */
    public Message originLabel() {
        return origin.equals(BUILT_IN) ? MESSAGES.get("origin.built-in") : Message.of(origin);
    }
}
