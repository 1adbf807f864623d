package org.mesurande.core.listing;

import org.mesurande.core.document.Json;
import org.mesurande.core.report.Page;

/** What one kind of plugin adds to its description. The plugin has been asked everything beforehand. */
interface Facts {
    void describe(Page page);

    void fill(Json json);
}
