package org.mesurande.api;

import java.util.Locale;
import org.mesurande.api.internal.Typography;

/** A text for the user, in French and in English. It usually comes from {@link Messages}. */
@FunctionalInterface
public interface Message {
    /** Returns the text in French for a French locale, and in English for any other. */
    String in(Locale language);

    /** Returns a text that reads the same in both languages, such as a name. */
    static Message of(String text) {
        return language -> text;
    }

    /** Returns a text given in both languages. */
    static Message of(String french, String english) {
        return language -> Typography.isFrench(language) ? french : english;
    }
}
