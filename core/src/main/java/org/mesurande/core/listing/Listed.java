package org.mesurande.core.listing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mesurande.api.Message;
import org.mesurande.api.Messages;
import org.mesurande.api.Warning;
import org.mesurande.core.document.Json;
import org.mesurande.core.plugin.Catalogue;
import org.mesurande.core.plugin.Kind;
import org.mesurande.core.plugin.Problem;
import org.mesurande.core.plugin.Registered;
import org.mesurande.core.report.Answer;
import org.mesurande.core.report.Page;
import org.mesurande.core.request.Options;
import org.mesurande.core.result.PluginException;
import org.mesurande.core.result.PluginList;

/** Every plugin in force, and what could not be loaded. One that fails to describe itself does not hide the others. */
public final class Listed extends Answer implements PluginList {
    private static final Messages MESSAGES = Messages.of(Listed.class);

    private final List<Described> plugins;
    private final List<Problem> problems;
    private final Locale language;

    private Listed(List<Described> plugins, List<Problem> problems, Options options, List<Warning> warnings) {
        super(options, warnings);
        this.plugins = List.copyOf(plugins);
        this.problems = List.copyOf(problems);
        this.language = options.language();
    }

    public static PluginList of(Catalogue catalogue, Options options) {
        List<Described> plugins = new ArrayList<>();
        List<Problem> problems = new ArrayList<>(catalogue.problems());
        List<Warning> warnings = new ArrayList<>(catalogue.warnings());
        for (Kind<?> kind : Kind.ALL) {
            for (Registered<?> plugin : catalogue.loaded(kind)) {
                try {
                    plugins.add(new Described(plugin, catalogue, options));
                } catch (PluginException e) {
                    problems.add(new Problem(plugin.origin(), kind, plugin.id(), e::getMessage));
                    warnings.add(new Warning("plugin-fault", e::getMessage));
                }
            }
        }
        return new Listed(plugins, problems, options, warnings);
    }

    @Override
    public List<Described> plugins() {
        return plugins;
    }

    @Override
    protected Message title() {
        return MESSAGES.get("list.title");
    }

    @Override
    protected void describe(Page page) {
        List<Message> header = List.of(MESSAGES.get("id"), MESSAGES.get("origin"), MESSAGES.get("description"));
        for (Kind<?> kind : Kind.ALL) {
            List<List<Object>> rows = plugins.stream()
                    .filter(plugin -> plugin.kind().equals(kind.id()))
                    .map(Described::row)
                    .toList();
            page.heading(MESSAGES.get("list." + kind.id()));
            if (rows.isEmpty()) {
                page.say(MESSAGES, "list.none");
            } else {
                page.table("lll", header, rows);
            }
        }
        if (!problems.isEmpty()) {
            page.heading(MESSAGES.get("list.problems"));
            page.bullets(problems.stream().map(Problem::reason).toList());
        }
    }

    @Override
    protected void fill(Json json) {
        json.put("plugins", plugins.stream().map(Described::summary).toList())
                .put("problems", problems.stream().map(this::json).toList());
    }

    private Json json(Problem problem) {
        Kind<?> kind = problem.kind();
        return new Json()
                .put("file", problem.file())
                .put("kind", kind == null ? null : kind.id())
                .put("id", problem.id())
                .put("message", problem.reason().in(language));
    }
}
