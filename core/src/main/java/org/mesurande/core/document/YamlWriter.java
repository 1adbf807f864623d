package org.mesurande.core.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes a tree as YAML, with quotes only where they are needed. */
public final class YamlWriter {
    private final List<Event> events = new ArrayList<>();

    private YamlWriter() {}

    public static String write(Node root) {
        YamlWriter writer = new YamlWriter();
        writer.events.add(new StreamStartEvent());
        writer.events.add(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        writer.add(root);
        writer.events.add(new DocumentEndEvent(false));
        writer.events.add(new StreamEndEvent());
        DumpSettings settings = DumpSettings.builder()
                .setSplitLines(false)
                .setIndicatorIndent(2)
                .setIndentWithIndicator(true)
                .build();
        return new Present(settings).emitToString(writer.events.iterator());
    }

    private void add(Node node) {
        if (node.isText()) {
            text(node.text());
        } else if (node.isList()) {
            boolean oneLine = node.items().stream()
                    .allMatch(item -> item.isText() && !item.text().contains(","));
            events.add(new SequenceStartEvent(
                    Optional.empty(), Optional.empty(), true, oneLine ? FlowStyle.FLOW : FlowStyle.BLOCK));
            node.items().forEach(this::add);
            events.add(new SequenceEndEvent());
        } else {
            events.add(new MappingStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.BLOCK));
            node.fields().forEach((key, value) -> {
                text(key);
                add(value);
            });
            events.add(new MappingEndEvent());
        }
    }

    private void text(String text) {
        events.add(new ScalarEvent(
                Optional.empty(), Optional.empty(), new ImplicitTuple(true, true), text, ScalarStyle.PLAIN));
    }
}
