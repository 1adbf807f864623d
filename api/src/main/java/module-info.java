/** What a plugin author reads: quantities and units, sources of uncertainty, and the four SPIs. */
@SuppressWarnings("module") // core is compiled after this module
module org.mesurande.api {
    requires transitive jakarta.validation;
    requires static org.jspecify;

    exports org.mesurande.api;
    exports org.mesurande.api.instrument;
    exports org.mesurande.api.rounding;
    exports org.mesurande.api.internal to
            org.mesurande.core;
}
