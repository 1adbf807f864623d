package org.mesurande.core.digits;

import java.util.List;
import org.mesurande.api.Message;
import org.mesurande.api.Messages;
import org.mesurande.api.Warning;
import org.mesurande.api.internal.Typography;
import org.mesurande.core.document.Json;
import org.mesurande.core.notation.Written;
import org.mesurande.core.report.Answer;
import org.mesurande.core.report.Block;
import org.mesurande.core.report.Inline;
import org.mesurande.core.report.Page;
import org.mesurande.core.report.RoundingWorking;
import org.mesurande.core.result.Check;

/** The findings on a written result, and its right writing. */
final class Checked extends Answer implements Check {
    private static final Messages MESSAGES = Messages.of(Checked.class);

    private final String typed;
    private final Written right;
    private final List<Warning> findings;
    private final boolean againstUnrounded;

    Checked(String typed, Written right, List<Warning> findings, boolean againstUnrounded, List<Warning> warnings) {
        super(right.convention(), warnings);
        this.typed = Typography.excerpt(typed);
        this.right = right;
        this.findings = List.copyOf(findings);
        this.againstUnrounded = againstUnrounded;
    }

    @Override
    public List<Warning> findings() {
        return findings;
    }

    @Override
    public Written written() {
        return right;
    }

    @Override
    protected Message title() {
        return MESSAGES.get("check.title");
    }

    @Override
    protected void describe(Page page) {
        page.say(MESSAGES, ok() ? "check.ok" : "check.not-ok", typed, right.policy());
        page.bullets(findings.stream().map(Warning::message).toList());
        if (right.uncertainty().isPresent()) {
            Inline stated = new Inline.Stated(right, true);
            page.add(new Block.Headline(ok() ? stated : page.line(MESSAGES, "check.right", stated)));
        }
        if (!ok()
                && !againstUnrounded
                && right.value().scale() > right.source().value().scale()) {
            page.say(MESSAGES, "check.padded");
        }
    }

    @Override
    protected void explain(Page page) {
        if (right.uncertainty().isPresent()) {
            RoundingWorking.explain(page, right);
        }
    }

    @Override
    protected List<?> method(Page page) {
        return List.of(MESSAGES.get(againstUnrounded ? "check.method-against" : "check.method"));
    }

    @Override
    protected void fill(Json json) {
        json.put("ok", ok()).put("findings", json(findings)).put("written", right.json());
    }
}
