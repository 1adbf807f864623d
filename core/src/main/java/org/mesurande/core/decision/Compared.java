package org.mesurande.core.decision;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.Message;
import org.mesurande.api.Messages;
import org.mesurande.api.Quantity;
import org.mesurande.api.Warning;
import org.mesurande.core.document.Json;
import org.mesurande.core.notation.Convention;
import org.mesurande.core.notation.DecimalCommas;
import org.mesurande.core.notation.Fields;
import org.mesurande.core.notation.ResultReader;
import org.mesurande.core.notation.TypedResult;
import org.mesurande.core.notation.Written;
import org.mesurande.core.plugin.Constraints;
import org.mesurande.core.report.Answer;
import org.mesurande.core.report.Page;
import org.mesurande.core.request.ComparisonRequest;
import org.mesurande.core.result.Decision;

/** A typed result, set against typed references and limits. */
public final class Compared extends Answer implements Decision {
    private static final Messages MESSAGES = Messages.of(Compared.class);

    private final Written written;
    private final Judgement judgement;

    private Compared(Written written, Judgement judgement, List<Warning> warnings) {
        super(written.convention(), warnings);
        this.written = written;
        this.judgement = judgement;
    }

    public static Decision of(ComparisonRequest request, Convention convention) {
        Constraints.validate(request);
        Locale language = convention.options().language();
        TypedResult typed = Fields.read("measured", () -> ResultReader.read(request.measured(), language));
        List<Warning> warnings = new ArrayList<>(typed.warnings());
        BigDecimal value = typed.value().value();
        BigDecimal uncertainty = typed.uncertaintyOrZero();
        Reference.Scale scale = new Reference.Scale(typed.value().unit(), false);
        if (request.references().size() > Reference.MAX_COUNT) {
            throw Fields.at("references", MESSAGES.error("references.too-many", Reference.MAX_COUNT));
        }
        List<Verdict> verdicts = new ArrayList<>();
        for (String text : request.references()) {
            Reference reference = Fields.read("references", () -> Reference.read(text, scale, language, warnings::add));
            if (uncertainty.signum() == 0 && reference.uncertainty().signum() == 0) {
                throw Fields.at("measured", MESSAGES.error("compare.no-uncertainty", typed.value()));
            }
            verdicts.add(Verdict.of(
                    value, uncertainty, reference, request.threshold().orElse(Verdict.USUAL_THRESHOLD)));
        }
        BigDecimal lower = limit("lower", request.lower(), scale, language, warnings);
        BigDecimal upper = limit("upper", request.upper(), scale, language, warnings);
        Conformity conformity = lower == null && upper == null
                ? null
                : Fields.read("lower", () -> Conformity.of(value, uncertainty, lower, upper));
        Judgement judgement =
                new Judgement(typed.name(), value, uncertainty, scale.unit(), List.copyOf(verdicts), conformity);
        if (judgement.isEmpty()) {
            throw Fields.at("references", MESSAGES.error("compare.nothing"));
        }
        if (conformity != null && typed.uncertainty() == null) {
            throw Fields.at("measured", MESSAGES.error("compare.no-uncertainty", typed.value()));
        }
        return new Compared(convention.write(typed.name(), value, uncertainty, scale.unit()), judgement, warnings);
    }

    private static @Nullable BigDecimal limit(
            String field, Optional<String> text, Reference.Scale scale, Locale language, List<Warning> warnings) {
        text.ifPresent(typed -> warnings.addAll(DecimalCommas.doubts(typed, language)));
        return text.map(typed -> Fields.read(field, () -> scale.value(Quantity.parse(typed))))
                .orElse(null);
    }

    @Override
    public List<Verdict> comparisons() {
        return judgement.verdicts();
    }

    @Override
    public OptionalDouble conformityProbability() {
        return judgement.probability();
    }

    @Override
    protected Message title() {
        return MESSAGES.get("compare.title");
    }

    @Override
    protected void describe(Page page) {
        page.headline(written).say(MESSAGES, "compare.standard");
        new JudgementReport(judgement, page).describe();
    }

    @Override
    protected void explain(Page page) {
        new JudgementReport(judgement, page).explain();
    }

    @Override
    protected List<?> method(Page page) {
        return List.of(MESSAGES.get("compare.method"));
    }

    @Override
    protected void fill(Json json) {
        judgement.fill(json.put("value", judgement.value())
                .put("u", judgement.uncertainty())
                .put("unit", judgement.unit())
                .put("written", written.json()));
    }
}
