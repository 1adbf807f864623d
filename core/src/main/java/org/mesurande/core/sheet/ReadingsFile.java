package org.mesurande.core.sheet;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.mesurande.api.Quantity;
import org.mesurande.api.Warning;
import org.mesurande.core.document.Node;
import org.mesurande.core.request.DataFile;

/** Reads {@code readings: {file, column}}. */
final class ReadingsFile {
    private ReadingsFile() {}

    static List<Quantity> read(Node node, DataFile sheet, Locale language, Consumer<Warning> warnings) {
        return List.of(node.quantity());
    }
}
