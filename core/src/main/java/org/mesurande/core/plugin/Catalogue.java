package org.mesurande.core.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import org.mesurande.api.Messages;
import org.mesurande.api.Plugin;
import org.mesurande.api.Spelling;
import org.mesurande.api.internal.Typography;

/** The plugins in force. Each kind is loaded on first use. */
public final class Catalogue {
    private static final Messages MESSAGES = Messages.of(Catalogue.class);

    private final Map<Kind<?>, List<? extends Registered<?>>> loaded = new ConcurrentHashMap<>();

    private Catalogue() {}

    /** Returns the plugins that stand beside core, on the module path or the class path. */
    public static Catalogue load() {
        return new Catalogue();
    }

    @SuppressWarnings("unchecked") // the list under a kind holds plugins of that kind
    public <P extends Plugin> List<Registered<P>> all(Kind<P> kind) {
        return (List<Registered<P>>) loaded.computeIfAbsent(kind, unused -> discover(kind));
    }

    /** Returns the one plugin with an id or an alias. No other is ever used in its place. */
    public <P extends Plugin> Registered<P> find(Kind<P> kind, String id) {
        List<Registered<P>> found = new ArrayList<>();
        List<String> ids = new ArrayList<>();
        for (Registered<P> candidate : all(kind)) {
            ids.add(candidate.id());
            if (candidate.id().equals(id) || candidate.plugin().aliases().contains(id)) {
                found.add(candidate);
            }
        }
        if (ids.isEmpty()) {
            throw MESSAGES.error("catalogue.empty", kind.label());
        }
        if (found.isEmpty()) {
            throw MESSAGES.error("catalogue.unknown." + kind.id(), Typography.excerpt(id), Spelling.advice(id, ids));
        }
        if (found.size() > 1) {
            throw MESSAGES.error(
                    "catalogue.claimed-twice",
                    id,
                    found.stream().map(Registered::originLabel).toList());
        }
        return found.get(0);
    }

    private static <P extends Plugin> List<Registered<P>> discover(Kind<P> kind) {
        List<Registered<P>> plugins = new ArrayList<>();
        for (P plugin : ServiceLoader.load(kind.service(), Catalogue.class.getClassLoader())) {
            plugins.add(new Registered<>(kind, plugin.id(), Registered.BUILT_IN, plugin));
        }
        return List.copyOf(plugins);
    }
}
