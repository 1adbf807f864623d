/** The built-in rounding policies, rounding rules and precision rules. */
module org.mesurande.rounding {
    requires org.mesurande.api;
    requires static org.jspecify;

    provides org.mesurande.api.rounding.RoundingPolicy with
            org.mesurande.rounding.Eduscol2021,
            org.mesurande.rounding.Eduscol2012,
            org.mesurande.rounding.Lnhb,
            org.mesurande.rounding.Ptb,
            org.mesurande.rounding.Barchiesi,
            org.mesurande.rounding.Gum,
            org.mesurande.rounding.Ea402,
            org.mesurande.rounding.Pdg,
            org.mesurande.rounding.Din1333;
    provides org.mesurande.api.rounding.RoundingRule with
            org.mesurande.rounding.HalfUp,
            org.mesurande.rounding.Bankers,
            org.mesurande.rounding.Stochastic,
            org.mesurande.rounding.StochasticProportional,
            org.mesurande.rounding.Truncate,
            org.mesurande.rounding.Floor,
            org.mesurande.rounding.Ceiling,
            org.mesurande.rounding.Up;
    provides org.mesurande.api.rounding.PrecisionRule with
            org.mesurande.rounding.SumProduct,
            org.mesurande.rounding.LogPh;
}
