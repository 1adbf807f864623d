package org.mesurande.api.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.InputException;
import org.mesurande.api.Messages;
import org.mesurande.api.Spelling;
import org.mesurande.api.internal.UnitSymbol.Kind;

/** The named units and the prefixes (The International System of Units, 9th edition; NIST SP 811 for the others). */
final class UnitCatalogue {
    private static final Messages MESSAGES = Messages.of(UnitCatalogue.class);

    /** Spellings (the symbol first, its ASCII form last) | size in SI | m kg s A K mol cd | traits. */
    private static final String TABLE = """
            m|1|1|prefix
            g|1e-3|0 1|prefix
            s|1|0 0 1|prefix
            A|1|0 0 0 1|prefix
            K|1|0 0 0 0 1|prefix
            mol|1|0 0 0 0 0 1|prefix
            cd|1|0 0 0 0 0 0 1|prefix
            Hz|1|0 0 -1|prefix hertz
            N|1|1 1 -2|prefix
            Pa|1|-1 1 -2|prefix
            J|1|2 1 -2|prefix
            W|1|2 1 -3|prefix
            C|1|0 0 1 1|prefix
            V|1|2 1 -3 -1|prefix
            F|1|-2 -1 4 2|prefix
            Ω Ohm ohms Ohms ohm|1|2 1 -3 -2|prefix
            S|1|-2 -1 3 2|prefix
            Wb|1|2 1 -2 -1|prefix
            T|1|0 1 -2 -1|prefix
            H|1|2 1 -2 -2|prefix
            lm|1|0 0 0 0 0 0 1|prefix
            lx lux lx|1|-2 0 0 0 0 0 1|prefix
            Bq|1|0 0 -1|prefix
            Gy|1|2 0 -2|prefix
            Sv|1|2 0 -2|prefix
            kat|1|0 0 -1 0 0 1|prefix
            L l ℓ L|1e-3|3|prefix
            bar|1e5|-1 1 -2|prefix
            eV|1.602176634e-19|2 1 -2|prefix
            Wh|3.6e3|2 1 -2|prefix
            Ah|3.6e3|0 0 1 1|prefix
            VA|1|2 1 -3|prefix
            cal|4.184|2 1 -2|prefix
            Ci|3.7e10|0 0 -1|prefix
            Torr|101325/760|-1 1 -2|prefix
            rad|1|0|prefix angle
            sr|1|0|prefix angle
            ° deg|π/180|0|angle
            ′ arcmin|π/10800|0|angle
            ″ arcsec|π/648000|0|angle
            °C ℃ degC|1|0 0 0 0 1|none
            °F ℉ degF|5/9|0 0 0 0 1|none
            min|6e1|0 0 1|none
            h|3.6e3|0 0 1|none
            d|8.64e4|0 0 1|none
            t|1e3|0 1|none
            ha|1e4|2|none
            Å angstrom|1e-10|1|none
            au|1.495978707e11|1|none
            δ dpt|1|-1|none
            atm|101325|-1 1 -2|none
            mmHg|133.322387415|-1 1 -2|none
            %|1e-2|0|ratio
            ‰ permille|1e-3|0|ratio
            ppm|1e-6|0|ratio
            ppb|1e-9|0|ratio
            """;

    private static final List<String> PREFIXES = List.of(
            "k", "m", "µ", "c", "M", "n", "d", "h", "G", "p", "da", "T", "f", "P", "a", "E", "z", "Z", "y", "Y", "r",
            "R", "q", "Q");
    private static final List<Integer> POWERS =
            List.of(3, -3, -6, -2, 6, -9, -1, 2, 9, -12, 1, 12, -15, 15, -18, 18, -21, 21, -24, 24, -27, 27, -30, 30);
    private static final int COMMON_PREFIXES = 10;

    /** Real units that are not known here. What looks like them is something else. */
    private static final List<String> OTHER_UNITS =
            List.of("M", "mM", "j", "an", "tr", "rpm", "dB", "dBm", "m°C", "in", "ft", "psi", "px");

    private static final Map<String, String[]> ROWS = rows();

    private UnitCatalogue() {}

    static UnitSymbol find(String typed) {
        UnitSymbol symbol = lookUp(typed);
        if (symbol == null) {
            throw unknown(typed);
        }
        return symbol;
    }

    private static @Nullable UnitSymbol lookUp(String typed) {
        String[] row = ROWS.get(typed);
        if (row != null) {
            return symbol(row);
        }
        String name = typed.startsWith("u") ? "µ" + typed.substring(1) : typed;
        for (int i = 0; i < PREFIXES.size(); i++) {
            String prefix = PREFIXES.get(i);
            row = name.startsWith(prefix) ? ROWS.get(name.substring(prefix.length())) : null;
            if (row != null && row[3].contains("prefix")) {
                return symbol(row).prefixed(prefix, POWERS.get(i));
            }
        }
        return null;
    }

    private static Map<String, String[]> rows() {
        Map<String, String[]> rows = new LinkedHashMap<>();
        for (String line : TABLE.strip().split("\n", -1)) {
            String[] row = line.split("\\|", -1);
            for (String spelling : row[0].split(" ", -1)) {
                rows.put(spelling, row);
            }
        }
        return rows;
    }

    private static UnitSymbol symbol(String[] row) {
        String[] spellings = row[0].split(" ", -1);
        String[] size = row[1].split("/", -1);
        String[] exponents = row[2].split(" ", -1);
        List<Exponent> dimension = new ArrayList<>();
        for (int base = 0; base < UnitProduct.BASE_UNITS; base++) {
            dimension.add(Exponent.of(base < exponents.length ? Integer.parseInt(exponents[base]) : 0, 1));
        }
        return new UnitSymbol(
                spellings[0],
                spellings[spellings.length - 1],
                size[0].equals("π") ? Decimals.PI : new BigDecimal(size[0]),
                size.length > 1 ? new BigDecimal(size[1]) : BigDecimal.ONE,
                List.copyOf(dimension),
                kind(row[3]));
    }

    private static Kind kind(String traits) {
        if (traits.contains("angle")) {
            return Kind.ANGLE;
        }
        return traits.contains("ratio") ? Kind.RATIO : traits.contains("hertz") ? Kind.HERTZ : Kind.PLAIN;
    }

    private static InputException unknown(String typed) {
        List<String> names = new ArrayList<>(ROWS.keySet());
        for (String prefix : PREFIXES.subList(0, COMMON_PREFIXES)) {
            ROWS.forEach((name, row) -> {
                if (row[3].contains("prefix")) {
                    names.add(prefix + name);
                }
            });
        }
        Optional<String> sameButForCase =
                names.stream().filter(typed::equalsIgnoreCase).findFirst();
        Optional<String> meant = spelledOut(typed)
                .or(() -> typed.startsWith("N") ? asProduct(typed) : sameButForCase)
                .or(() -> asProduct(typed))
                .or(() -> Spelling.nearest(typed, names).filter(unused -> typed.length() > 2))
                .filter(unused -> !OTHER_UNITS.contains(typed));
        return meant.map(name -> MESSAGES.error("unit.misspelt", Typography.excerpt(typed), name))
                .orElseGet(() -> MESSAGES.error("unit.unknown", Typography.excerpt(typed)));
    }

    private static Optional<String> spelledOut(String typed) {
        Map<String, String> starts = Map.of(
                "sec", "s", "met", "m", "mèt", "m", "volt", "V", "amp", "A", "gr", "g", "lit", "L", "deg", "°", "mn",
                "min", "watt", "W");
        return starts.entrySet().stream()
                .filter(start -> typed.regionMatches(
                        true, 0, start.getKey(), 0, start.getKey().length()))
                .filter(start -> typed.length() > 2 || typed.equals(start.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Nm was meant as N·m. */
    private static Optional<String> asProduct(String typed) {
        for (int cut = 1; cut < typed.length(); cut++) {
            if (lookUp(typed.substring(0, cut)) != null && ROWS.containsKey(typed.substring(cut))) {
                return Optional.of(typed.substring(0, cut) + "·" + typed.substring(cut));
            }
        }
        return Optional.empty();
    }
}
