/** The command line. It exports nothing, and finds the web module at run time. */
module org.mesurande.cli {
    requires org.mesurande.core;
    requires ch.qos.logback.classic;
    requires ch.qos.logback.core;
    requires java.se; // so that an outside plugin finds all of it in the boot layer
    requires org.slf4j;
    requires static org.jspecify;

    uses java.util.spi.ToolProvider;

    provides ch.qos.logback.classic.spi.Configurator with
            org.mesurande.cli.Logging;
}
