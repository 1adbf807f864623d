/** The web application and the HTTP API. */
module org.mesurande.web {
    requires org.mesurande.core;
}
