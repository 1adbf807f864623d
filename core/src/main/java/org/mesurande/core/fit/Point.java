package org.mesurande.core.fit;

import java.math.BigDecimal;

/** A measured point, with standard uncertainties that are zero when none is stated. */
record Point(int rank, int line, BigDecimal x, BigDecimal y, BigDecimal ux, BigDecimal uy) {}
