/** An outside plugin. It exports nothing and opens nothing. */
module org.example.balance {
    requires org.mesurande.api;

    provides org.mesurande.api.instrument.InstrumentModel with
            org.example.balance.Balance;
}
