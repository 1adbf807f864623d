package org.mesurande.core.digits;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.mesurande.api.Message;
import org.mesurande.api.Messages;
import org.mesurande.api.Quantity;
import org.mesurande.api.Unit;
import org.mesurande.api.Warning;
import org.mesurande.api.rounding.Place;
import org.mesurande.api.rounding.RoundingPolicy;
import org.mesurande.core.document.Json;
import org.mesurande.core.notation.Convention;
import org.mesurande.core.notation.Fields;
import org.mesurande.core.notation.ResultReader;
import org.mesurande.core.notation.TypedResult;
import org.mesurande.core.notation.Written;
import org.mesurande.core.plugin.Catalogue;
import org.mesurande.core.plugin.Constraints;
import org.mesurande.core.plugin.Kind;
import org.mesurande.core.plugin.Registered;
import org.mesurande.core.report.Answer;
import org.mesurande.core.report.Page;
import org.mesurande.core.report.RoundingWorking;
import org.mesurande.core.request.Options;
import org.mesurande.core.request.RoundRequest;
import org.mesurande.core.result.Rounding;

/** A typed result, written by the policy in force, and by every other if that was asked for. */
public final class Rounded extends Answer implements Rounding {
    private static final Messages MESSAGES = Messages.of(Rounded.class);

    private final TypedResult typed;
    private final Written written;
    private final List<Written> everyPolicy;

    private Rounded(TypedResult typed, Written written, List<Written> everyPolicy, List<Warning> warnings) {
        super(written.convention(), warnings);
        this.typed = typed;
        this.written = written;
        this.everyPolicy = List.copyOf(everyPolicy);
    }

    public static Rounding of(RoundRequest request, Catalogue catalogue, Options options) {
        boolean byHand = request.decimals().isPresent() || request.digits().isPresent();
        if (byHand) {
            Constraints.validate(request);
        }
        Convention convention = new Convention(catalogue, options);
        TypedResult typed = Fields.read("quantity", () -> ResultReader.read(request.quantity(), options.language()));
        TypedResult converted = request.unit().isEmpty()
                ? typed
                : Fields.read("to", () -> typed.to(Unit.parse(request.unit().get())));
        List<Warning> warnings = new ArrayList<>(typed.warnings());
        if (request.decimals().isPresent() && request.digits().isPresent()) {
            throw Fields.at("digits", MESSAGES.error("round.decimals-and-digits"));
        } else if (byHand && typed.uncertainty() != null) {
            throw Fields.at(request.digits().isPresent() ? "digits" : "decimals", MESSAGES.error("round.not-bare"));
        } else if (!byHand && typed.uncertainty() == null) {
            warnings.add(MESSAGES.warning("no-uncertainty"));
        }
        List<Written> everyPolicy = new ArrayList<>();
        if (request.everyPolicy()) {
            for (Registered<RoundingPolicy> policy : catalogue.all(Kind.POLICY)) {
                Options other = options.withPolicy(policy.id()).withSeed(convention.seed());
                everyPolicy.add(write(request, converted, new Convention(catalogue, other)));
            }
        }
        return new Rounded(typed, write(request, converted, convention), everyPolicy, warnings);
    }

    private static Written write(RoundRequest request, TypedResult typed, Convention convention) {
        Quantity number = typed.value();
        if (request.digits().isPresent()) {
            return convention.writeWithDigits(number, request.digits().get());
        } else if (request.decimals().isPresent()) {
            return convention.writeAt(number, new Place(-request.decimals().get()));
        }
        // Only a conversion by a factor that is not decimal gives so many digits.
        BigDecimal shown = typed.uncertaintyOrZero().signum() == 0
                        && request.unit().isPresent()
                        && number.value().precision() > 30
                ? Convention.exactForm(number.value())
                : number.value();
        return typed.uncertainty() == null
                ? convention.writeAt(number, Place.ofLastDigit(shown))
                : convention.write(typed.name(), shown, typed.uncertaintyOrZero(), number.unit());
    }

    @Override
    public Written written() {
        return written;
    }

    @Override
    public List<Written> underEveryPolicy() {
        return everyPolicy;
    }

    @Override
    protected Message title() {
        return MESSAGES.get("round.title");
    }

    @Override
    protected void describe(Page page) {
        if (everyPolicy.isEmpty()) {
            page.headline(written);
            return;
        }
        List<List<Object>> rows = new ArrayList<>();
        for (Written other : everyPolicy) {
            rows.add(List.of(other.policy(), other));
        }
        page.table("ll", List.of(MESSAGES.get("round.policy"), MESSAGES.get("round.written")), rows);
        page.say(MESSAGES, "round.as-given");
    }

    @Override
    protected void explain(Page page) {
        if (!typed.value().unit().equals(written.unit())) {
            page.say(
                    MESSAGES,
                    "round.converted",
                    typed.value(),
                    new Quantity(written.source().value(), written.unit()));
        }
        RoundingWorking.explain(page, written);
    }

    @Override
    protected List<?> method(Page page) {
        return typed.uncertainty() == null
                ? List.of(page.line(MESSAGES, "round.method-bare", typed.value()))
                : List.of(page.line(
                        MESSAGES,
                        "round.method",
                        typed.value(),
                        new Quantity(typed.uncertaintyOrZero(), typed.value().unit())));
    }

    @Override
    protected void fill(Json json) {
        json.put("written", written.json())
                .put("value", written.source().value())
                .put("u", written.source().uncertainty())
                .put("unit", written.unit());
        if (!everyPolicy.isEmpty()) {
            json.put("all", everyPolicy.stream().map(Written::json).toList());
        }
    }
}
