/** The built-in instrument models. */
module org.mesurande.instruments {
    requires org.mesurande.api;
    requires static org.jspecify;

    // Settings records are built and validated by reflection.
    opens org.mesurande.instruments;

    provides org.mesurande.api.instrument.InstrumentModel with
            org.mesurande.instruments.Graduated,
            org.mesurande.instruments.Display,
            org.mesurande.instruments.Tolerance,
            org.mesurande.instruments.AccuracyClass,
            org.mesurande.instruments.Multimeter,
            org.mesurande.instruments.Glassware,
            org.mesurande.instruments.Resistor,
            org.mesurande.instruments.Pt100,
            org.mesurande.instruments.Thermocouple,
            org.mesurande.instruments.Counter;
}
