package org.mesurande.cli.call;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.mesurande.api.InputException;
import org.mesurande.api.Location;
import org.mesurande.api.Message;
import org.mesurande.api.Messages;
import org.mesurande.api.Quantity;
import org.mesurande.api.Spelling;
import org.mesurande.api.Unit;

/** The words after a command. Only what begins with two hyphens is an option, so an operand may begin with a minus. */
public final class Arguments {
    private static final Messages MESSAGES = Messages.of(Arguments.class);

    private final String command;
    private final Message usage;
    private final List<String> operands = new ArrayList<>();
    private final Map<String, List<String>> values = new LinkedHashMap<>();

    public Arguments(String command, Message usage, List<Option> options, List<String> words) {
        this.usage = usage;
        this.command = command;
        for (Iterator<String> next = words.iterator(); next.hasNext(); ) {
            String word = next.next();
            if (word.equals("--")) {
                next.forEachRemaining(operands::add);
            } else if (word.startsWith("--") || word.equals("-h") || word.equals("-o")) {
                read(word.equals("-h") ? "--help" : word.equals("-o") ? "--output" : word, options, next);
            } else {
                operands.add(word);
            }
        }
    }

    private void read(String word, List<Option> options, Iterator<String> next) {
        int equals = word.indexOf('=');
        Option option = find(equals < 0 ? word : word.substring(0, equals), options);
        String name = "--" + option.name();
        if (option.isFlag() ? equals >= 0 : equals < 0 && !next.hasNext()) {
            throw MESSAGES.error(
                    option.isFlag() ? "arguments.no-value" : "arguments.needs-value", name, option.value());
        }
        String value = option.isFlag() ? "" : equals < 0 ? next.next() : word.substring(equals + 1);
        if (equals < 0 && value.startsWith("--")) {
            throw MESSAGES.error("arguments.needs-value", name, option.value());
        }
        List<String> given = new ArrayList<>(all(option.name()));
        if (!given.isEmpty() && !option.repeatable() && !given.contains(value)) {
            throw MESSAGES.error("arguments.twice", name);
        }
        given.add(value);
        values.put(option.name(), given);
    }

    private Option find(String typed, List<Option> options) {
        List<String> names = new ArrayList<>();
        for (Option option : options) {
            if (typed.equals("--" + option.name())) {
                return option;
            }
            names.add("--" + option.name());
        }
        throw MESSAGES.error("arguments.unknown-option", command, typed, Spelling.advice(typed, names));
    }

    public List<String> operands() {
        return operands;
    }

    /** Returns the operands, of which there must be between two counts. */
    public List<String> operands(int fewest, int most) {
        if (operands.size() < fewest) {
            throw MESSAGES.error("arguments.missing", command, usage);
        } else if (operands.size() > most) {
            throw MESSAGES.error("arguments.extra", operands.get(most), usage);
        }
        return operands;
    }

    /** Returns the operand of a command that takes exactly one. */
    public String operand() {
        return operands(1, 1).get(0);
    }

    public boolean has(String option) {
        return values.containsKey(option);
    }

    public List<String> all(String option) {
        return values.getOrDefault(option, List.of());
    }

    public Optional<String> text(String option) {
        return has(option) ? Optional.of(all(option).get(0)) : Optional.empty();
    }

    /** Reads an option's value, and names the option in any error. */
    public <T> Optional<T> read(String option, Function<String, T> reader) {
        try {
            return text(option).map(reader);
        } catch (InputException e) {
            throw e.at(Location.ofField("--" + option));
        }
    }

    /** Reads a pure number; 95 % is 0.95. */
    public Optional<BigDecimal> decimal(String option) {
        return read(option, Arguments::number);
    }

    /** Reads a whole number, which may be written 1e6 or 1 000 000. */
    public Optional<Long> whole(String option) {
        return read(option, text -> whole(text, Long.MAX_VALUE));
    }

    public Optional<Integer> integer(String option) {
        return read(option, text -> (int) whole(text, Integer.MAX_VALUE));
    }

    private static BigDecimal number(String text) {
        return Quantity.parse(text).to(Unit.ONE).value();
    }

    private static long whole(String text, long limit) {
        BigDecimal number = number(text);
        if (number.stripTrailingZeros().scale() > 0) {
            throw MESSAGES.error("arguments.not-whole", text);
        } else if (number.abs().compareTo(BigDecimal.valueOf(limit)) > 0) {
            throw MESSAGES.error("arguments.too-large", text, limit);
        }
        return number.longValue();
    }
}
