package org.mesurande.core.result;

/** The forms in which a result can be written out. More may come. */
public enum Format {
    /** Plain text, for a terminal. It leaves the warnings to the caller. */
    TEXT,
    /** JSON, with English keys, decimal points and the unrounded numbers. */
    JSON,
    /** A Markdown report. */
    MARKDOWN,
    /** A LaTeX document, with siunitx, booktabs and TikZ. */
    LATEX,
    /** An HTML report in a single file, with MathML and SVG. */
    HTML,
    /** The {@code article} element of the HTML report alone, with no inline style, for a page to embed. */
    HTML_FRAGMENT,
    /** CSV. Only a rounded table has this form. */
    CSV,
    /** A NumPy simulation. Only an evaluation has this form. */
    PYTHON
}
