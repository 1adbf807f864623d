package org.mesurande.core.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.mesurande.api.InputException;
import org.mesurande.api.Messages;
import org.mesurande.api.Quantity;
import org.mesurande.api.Unit;
import org.mesurande.api.Warning;
import org.mesurande.api.instrument.Source;
import org.mesurande.api.internal.Decimals;
import org.mesurande.core.document.Node;
import org.mesurande.core.notation.DecimalCommas;
import org.mesurande.core.notation.ListReader;
import org.mesurande.core.notation.ResultReader;
import org.mesurande.core.notation.TypedResult;
import org.mesurande.core.plugin.Catalogue;
import org.mesurande.core.propagation.Sample;
import org.mesurande.core.request.DataFile;

/** Reads one input of a sheet: its estimate, and the sources of uncertainty that come with it. */
record InputReader(Catalogue catalogue, DataFile file, Locale language, List<Warning> warnings) {
    private static final Messages MESSAGES = Messages.of(InputReader.class);
    private static final int MAX_SOURCES = 100;
    private static final List<String> KINDS = List.of("value", "readings", "summary", "interval", "constant");
    private static final List<String> KEYS = List.of(
            "value",
            "readings",
            "summary",
            "interval",
            "constant",
            "unit",
            "exclude",
            "single",
            "difference",
            "sources");

    /** What an input's own key gives. An instrument may still give the value. */
    private record Base(
            @Nullable Quantity estimate,
            @Nullable Source source,
            Input.@Nullable Observations observations,
            @Nullable Quantity lastDigit) {}

    Input read(String name, Node given) {
        Node node = given.isText() ? Node.ofFields(Map.of("value", given), given.location()) : given.allowOnly(KEYS);
        Base base = base(node);
        SourceReader reader = new SourceReader(catalogue, name, base.estimate, base.lastDigit, warnings);
        List<Source> sources = new ArrayList<>(base.source == null ? List.of() : List.of(base.source));
        List<Node> items = node.get("sources").map(Node::items).orElse(List.of());
        if (items.size() > MAX_SOURCES) {
            throw node.require("sources").error(MESSAGES.error("sheet.too-many.sources", MAX_SOURCES));
        }
        for (Node item : items) {
            item.fields().forEach((key, setting) -> doubt(setting, key));
            sources.addAll(reader.read(item));
        }
        Quantity estimate = reader.estimate(node);
        if (base.observations != null
                && base.observations.standardDeviation().value().signum() == 0) {
            warnings.add(new Warning(
                    "no-spread",
                    MESSAGES.get(items.isEmpty() ? "warning.no-spread" : "warning.no-spread-covered", name)));
        }
        String constant = node.has("constant") ? node.require("constant").read(Constants::symbol) : "";
        return new Input(name, estimate, flag(node, "difference"), List.copyOf(sources), base.observations, constant);
    }

    private void doubt(Node node, String key) {
        if (node.isText() && !key.equals("name")) {
            warnings.addAll(DecimalCommas.doubts(node.text(), language));
        }
    }

    private static boolean flag(Node node, String key) {
        return node.has(key) && node.require(key).flag();
    }

    private Base base(Node node) {
        List<String> kinds = new ArrayList<>(KINDS);
        kinds.retainAll(node.fields().keySet());
        if (kinds.size() > 1) {
            throw node.error(MESSAGES.error("input.several", kinds, KINDS));
        }
        String kind = kinds.isEmpty() ? "" : kinds.get(0);
        for (String key : List.of("exclude", "single")) {
            if (node.has(key) && !kind.equals("readings") && !(kind.equals("summary") && key.equals("single"))) {
                throw MESSAGES.error("input.needs-readings", key)
                        .at(node.require(key).keyLocation());
            }
        }
        Unit unit = node.has("unit") ? node.require("unit").read(Unit::parse) : Unit.ONE;
        try {
            return switch (kind) {
                case "value" ->
                    typed(
                            "value",
                            ResultReader.read(node.require(kind).text(), language),
                            unit,
                            flag(node, "difference"));
                case "constant" ->
                    typed("constant", Constants.value(node.require(kind).text()), unit, false);
                case "readings" -> readings(node, unit);
                case "summary" -> summary(node.require(kind), unit, flag(node, "single"));
                case "interval" -> interval(list(node.require(kind), unit));
                default -> new Base(null, null, null, null);
            };
        } catch (InputException e) {
            throw node.require(kind).error(e);
        }
    }

    private Base typed(String kind, TypedResult typed, Unit unit, boolean difference) {
        warnings.addAll(typed.warnings());
        Unit typedUnit =
                typed.value().unit().equals(Unit.ONE) ? unit : typed.value().unit();
        Quantity value = new Quantity(typed.value().value(), typedUnit);
        Quantity estimate = unit.equals(Unit.ONE) ? value : difference ? value.differenceIn(unit) : value.to(unit);
        Source source = typed.uncertainty() == null
                ? null
                : labelled(Source.normal(kind, new Quantity(typed.uncertaintyOrZero(), typedUnit)));
        return new Base(estimate, source, null, new Quantity(value.value().ulp(), typedUnit));
    }

    private static Source labelled(Source source) {
        return source.withLabel(MESSAGES.get("source." + source.name()));
    }

    private List<Quantity> list(Node node, Unit unit) {
        List<Quantity> values = new ArrayList<>();
        if (node.isMapping()) {
            values.addAll(ReadingsFile.read(node, file, language, warnings::add));
        } else {
            for (Node item : node.items()) {
                doubt(item, "");
                values.addAll(node.isText() ? item.read(ListReader::read) : List.of(item.quantity()));
            }
        }
        return ListReader.inOneUnit(values, unit);
    }

    private Base readings(Node node, Unit unit) {
        List<Quantity> all = list(node.require("readings"), unit);
        Set<Integer> ranks = new TreeSet<>();
        for (Node item : node.get("exclude").map(Node::items).orElse(List.of())) {
            for (String rank : item.text().split(";", -1)) {
                ranks.add((int) Node.ofText(rank, item.location()).integer(1, all.size()));
            }
        }
        List<BigDecimal> kept = new ArrayList<>();
        List<Input.Excluded> excluded = new ArrayList<>();
        int scale = Integer.MIN_VALUE;
        for (int i = 0; i < all.size(); i++) {
            if (ranks.contains(i + 1)) {
                excluded.add(new Input.Excluded(i + 1, all.get(i)));
            } else {
                kept.add(all.get(i).value());
                scale = Math.max(scale, all.get(i).value().scale());
            }
        }
        if (kept.size() < 2) {
            throw MESSAGES.error("readings.too-few", kept.size());
        }
        Sample sample = new Sample(kept);
        Unit common = all.get(0).unit();
        Input.Observations observations = new Input.Observations(
                kept.size(),
                new Quantity(sample.standardDeviation(), common),
                sample,
                List.copyOf(excluded),
                flag(node, "single"));
        Quantity lastDigit = new Quantity(BigDecimal.ONE.scaleByPowerOfTen(-scale), common);
        return new Base(new Quantity(sample.mean(), common), typeA("readings", observations), observations, lastDigit);
    }

    private Base summary(Node node, Unit unit, boolean single) {
        node.allowOnly(List.of("mean", "s", "n")).fields().forEach((key, field) -> doubt(field, key));
        Quantity mean = node.require("mean")
                .read(text -> ListReader.inOneUnit(List.of(Quantity.parse(text)), unit)
                        .get(0));
        Quantity deviation = SourceReader.size(node.require("s"), mean);
        Node count = node.require("n");
        if (count.decimal().compareTo(BigDecimal.valueOf(2)) < 0) {
            throw count.error(MESSAGES.error("readings.too-few", count.decimal()));
        }
        Input.Observations observations =
                new Input.Observations(count.integer(2, 1_000_000_000_000L), deviation, null, List.of(), single);
        return new Base(mean, typeA("summary", observations), observations, null);
    }

    private static Source typeA(String name, Input.Observations observations) {
        long count = observations.count();
        Quantity deviation = observations.standardDeviation();
        Quantity uncertainty = observations.single()
                ? deviation
                : deviation.dividedBy(BigDecimal.valueOf(count).sqrt(Decimals.WORKING));
        return Source.student(name, uncertainty, count - 1.0)
                .withLabel(MESSAGES.get(observations.single() ? "source.one-of" : "source.readings", count));
    }

    private static Base interval(List<Quantity> ends) {
        if (ends.size() != 2) {
            throw MESSAGES.error("interval.two-ends", ends.size());
        }
        Quantity low = ends.get(0);
        Quantity high = ends.get(1);
        if (low.compareWith(high) > 0) {
            throw MESSAGES.error("interval.reversed", low, high);
        }
        BigDecimal two = BigDecimal.valueOf(2);
        Quantity halfWidth = new Quantity(high.value().subtract(low.value()).divide(two), low.unit());
        Source source = labelled(Source.rectangular("interval", halfWidth))
                .withWorking(MESSAGES.get("interval.working", low, high, halfWidth));
        return new Base(low.plus(halfWidth), source, null, null);
    }
}
