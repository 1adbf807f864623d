package org.mesurande.core.table;

import java.util.List;
import org.mesurande.api.Messages;

/** An XLSX or ODS file. Formulas are not computed: their cells hold what the spreadsheet last stored. */
interface Workbook {
    /** A worksheet. */
    record Tab(String name, boolean hidden) {}

    static Workbook open(Content content) {
        Archive archive = new Archive(content);
        if (archive.has("content.xml")) {
            return new OdsWorkbook(archive);
        } else if (archive.has("xl/workbook.xml")) {
            return new XlsxWorkbook(archive);
        }
        throw Messages.of(Workbook.class).error("file.other-archive");
    }

    List<Tab> tabs();

    /** Opens the rows of a worksheet. Blank rows may be left out, except that one stands for each gap. */
    Rows rows(int index);
}
