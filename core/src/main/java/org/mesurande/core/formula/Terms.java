package org.mesurande.core.formula;

import static org.mesurande.api.internal.Typography.isDigit;

import java.math.BigDecimal;
import org.mesurande.api.InputException;
import org.mesurande.api.Messages;
import org.mesurande.api.Quantity;
import org.mesurande.api.Unit;
import org.mesurande.api.internal.NumberScanner;
import org.mesurande.api.internal.Typography;
import org.mesurande.api.internal.UnitParser;

/** Finds where a number ends inside a formula, since the signs that may follow it are also operators. */
final class Terms {
    private Terms() {}

    /** Reads digits and an {@code e} exponent. Here × 10^3 is a product and a power like any other. */
    static Quantity pure(String text, NumberScanner scanner) {
        int end = 0;
        while (isDigit(scanner.peek(end)) || (joins(scanner.peek(end)) && isDigit(scanner.peek(end + 1)))) {
            end++;
        }
        end += scanner.peek(end) == '.' ? 1 : 0;
        int signs = scanner.peek(end + 1) == '+' || Typography.isMinus(scanner.peek(end + 1)) ? 1 : 0;
        if (Character.toLowerCase(scanner.peek(end)) == 'e' && isDigit(scanner.peek(end + 1 + signs))) {
            end += 1 + signs;
            while (isDigit(scanner.peek(end))) {
                end++;
            }
        }
        int start = scanner.position();
        scanner.moveTo(start + end);
        return new Quantity(NumberScanner.parse(text.substring(start, start + end)), Unit.ONE);
    }

    private static boolean joins(char c) {
        return c == '.' || c == ',' || Typography.isSpace(c);
    }

    /** Reads a number, its power of ten and its unit as one term. */
    static Quantity measured(String text, NumberScanner scanner) {
        BigDecimal mantissa = scanner.mantissa();
        int afterMantissa = scanner.position();
        int power = scanner.powerOfTen().orElse(0);
        if (power < 0 && text.substring(afterMantissa, scanner.position()).contains("10-")) {
            // In arithmetic, 2 × 10-3 could as well be a subtraction.
            throw Messages.of(Terms.class).error("formula.power-or-minus", Typography.excerpt(text));
        }
        BigDecimal number = scanner.scaled(mantissa, power);
        int end = scanner.position();
        boolean unitFollows = !scanner.atEnd()
                && scanner.peek(0) != 'x'
                && (Character.isLetter(scanner.peek(0)) || "°%‰℃".indexOf(scanner.peek(0)) >= 0);
        if (!unitFollows) {
            scanner.moveTo(end);
        }
        return new Quantity(number, unitFollows ? longestUnit(text, scanner) : Unit.ONE);
    }

    private static Unit longestUnit(String text, NumberScanner scanner) {
        int start = scanner.position();
        int end = start;
        while (end < text.length() && end - start < UnitParser.MAX_LENGTH && !Typography.isSpace(text.charAt(end))) {
            end++;
        }
        InputException refusal = scanner.notANumber();
        for (; end > start; end--) {
            boolean midWord = end < text.length() && Character.isLetterOrDigit(text.charAt(end));
            if (!midWord) {
                try {
                    Unit unit = Unit.parse(text.substring(start, end));
                    scanner.moveTo(end);
                    return unit;
                } catch (InputException e) {
                    refusal = e;
                }
            }
        }
        throw refusal;
    }
}
