package org.mesurande.web.page;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mesurande.web.http.Resources;

/** The page's resource bundle in one language, whole: the browser fills in its arguments. */
record Words(Map<String, String> all) {
    private static final Pattern KEY = Pattern.compile("\\{\\{([a-z0-9.-]+)}}");

    static Words in(Locale language) {
        Properties bundle = new Properties();
        try {
            bundle.load(new StringReader(Resources.text(
                    "messages/" + Words.class.getPackageName() + "_" + language.getLanguage() + ".properties")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> all = new TreeMap<>();
        bundle.forEach((key, text) -> all.put(key.toString(), text.toString()));
        return new Words(all);
    }

    /** Replaces each key in double braces. */
    String fill(String template) {
        return KEY.matcher(template)
                .replaceAll(
                        key -> Matcher.quoteReplacement(Objects.requireNonNull(all.get(key.group(1)), key.group())));
    }
}
