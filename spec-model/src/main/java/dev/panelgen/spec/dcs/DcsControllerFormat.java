package dev.panelgen.spec.dcs;

import dev.panelgen.bus.HostInterface;
import dev.panelgen.display.Size;
import dev.panelgen.spec.model.DcsCommand;
import dev.panelgen.spec.model.DcsController;
import dev.panelgen.spec.model.DcsPixelFormat;
import dev.panelgen.spec.model.Located;
import dev.panelgen.spec.model.Table;
import dev.panelgen.spec.part.ControllerFile;
import dev.panelgen.spec.part.PartKeys;
import dev.panelgen.spec.part.TableFormat;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.Keys;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.Shapes;
import dev.panelgen.spec.sheet.ModuleFormat;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys of a DCS controller's spec. */
public final class DcsControllerFormat {
    /** A whole file. */
    public static final Shape<ControllerFile<DcsController>> FILE = file();

    /** A driver lists them in one method. */
    private static final int MOST_WAITS = 100;

    private DcsControllerFormat() {}

    private static Shape<ControllerFile<DcsController>> file() {
        Keys keys = new Keys("controller");
        PartKeys part = new PartKeys(keys, "controller");
        keys.required("protocol", Shapes.choice("protocol", List.of("dcs"), id -> id), "The kind of controller.");
        Key<Size> memory = keys.required("memory", memory(), "Its display memory, as { width: 240, height: 320 }.");
        Shape<DcsPixelFormat> format = Shapes.choice("pixel format", DcsPixelFormat.class);
        Key<List<Shapes.Keyed<DcsPixelFormat, Integer>>> formats = keys.required(
                "pixel-formats",
                Shapes.table("pixel format", Shapes.keyed(format, Shapes.octet())),
                "The parameter of the pixel-format command for each format.");
        List<HostInterface> kinds = Stream.of(HostInterface.values())
                .filter(kind -> kind.isParallel() || kind == HostInterface.SPI_4WIRE || kind == HostInterface.SPI_3WIRE)
                .toList();
        Key<List<Shapes.Keyed<HostInterface, List<DcsPixelFormat>>>> interfaces = keys.required(
                "interfaces",
                Shapes.table(
                        "interface",
                        Shapes.keyed(Shapes.choice("interface", kinds, Object::toString), Shapes.oneOrMore(format))),
                "The pixel formats that each of its interfaces carries, the usual interface first.");
        Key<List<DcsCommand>> commands =
                keys.required("commands", CommandFormat.commands(), "Its commands, by mnemonic.");
        Key<List<WaitRule>> waits = keys.optional(
                "waits", Shapes.table("name", waitRule(), MOST_WAITS), "The pauses that it needs, each by a name.");
        Key<List<Table>> timing = keys.optional("timing", TableFormat.tables(), "Its timing tables.");
        return keys.intoPartial(values -> {
            ControllerChecks checks = new ControllerChecks(
                    values.list(commands),
                    values.isSound(commands) && values.find(commands).isPresent(),
                    values.scope().findings());
            boolean usable = checks.checkCommands(values.positionOf(commands).orElse(values.start()));
            if (values.find(formats).isPresent() && values.isSound(formats) && values.isSound(interfaces)) {
                values.find(interfaces)
                        .ifPresent(read -> checks.checkFormats(
                                values.get(formats),
                                read,
                                values.positionOf(interfaces).orElseThrow()));
            }
            var resolvedWaits = checks.resolve(values.list(waits));
            usable &= Stream.of(memory, formats, interfaces)
                    .allMatch(key -> values.isSound(key) && values.find(key).isPresent());
            return new ControllerFile<>(
                    part.read(values),
                    usable
                            ? Optional.of(new DcsController(
                                    part.read(values),
                                    values.get(memory),
                                    inOrder(values.get(formats)),
                                    inOrder(values.get(interfaces)),
                                    values.get(commands),
                                    resolvedWaits,
                                    values.list(timing)))
                            : Optional.empty());
        });
    }

    private static <K, V> Map<K, V> inOrder(List<Shapes.Keyed<K, V>> entries) {
        Map<K, V> map = new LinkedHashMap<>();
        entries.forEach(entry -> map.put(entry.key().value(), entry.value()));
        return Collections.unmodifiableMap(map);
    }

    private static Shape<Size> memory() {
        Keys keys = new Keys("memory");
        keys.section();
        Shape<Integer> side = Shapes.integer(1, ModuleFormat.LONGEST_SIDE);
        Key<Integer> width = keys.required("width", side, "Its columns.");
        Key<Integer> height = keys.required("height", side, "Its rows.");
        return keys.into(values -> new Size(values.get(width), values.get(height)));
    }

    private static Shape<WaitRule> waitRule() {
        Keys keys = new Keys("wait");
        keys.section();
        Key<Located<String>> after = keys.required(
                "after", Shapes.text().located(), "The command that starts it, or 'reset' for the hardware reset.");
        Key<Located<String>> before =
                keys.optional("before", Shapes.text().located(), "The command that must wait. The default is all.");
        Key<Duration> min = keys.required("min", Shapes.duration(), "Its length, with its unit.");
        Key<Boolean> onlyIfAwake = keys.optional(
                "only-if-awake", Shapes.flag(), "Whether it holds only if the chip was out of sleep at its start.");
        return keys.into(values -> new WaitRule(
                values.name(),
                values.get(after),
                values.find(before),
                values.get(min),
                values.find(onlyIfAwake).orElse(false),
                values.source()));
    }
}
