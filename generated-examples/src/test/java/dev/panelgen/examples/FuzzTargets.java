package dev.panelgen.examples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.panelgen.capture.Capture;
import dev.panelgen.capture.CaptureException;
import dev.panelgen.display.DisplayException;
import dev.panelgen.emit.DriverOptions;
import dev.panelgen.emit.Drivers;
import dev.panelgen.emit.html.ModulePage;
import dev.panelgen.examples.drivers.WF24LTYAJDNN0Timing;
import dev.panelgen.examples.drivers.WF43HSIAEDNGBTiming;
import dev.panelgen.examples.drivers.WF50FSYBGDSGA;
import dev.panelgen.examples.drivers.WF50FSYBGDSGATiming;
import dev.panelgen.simulator.benchmark.Rig;
import dev.panelgen.spec.SpecFile;
import dev.panelgen.spec.SpecLoader;
import dev.panelgen.spec.diagnostic.Diagnostic;
import dev.panelgen.spec.listing.ImportedInit;
import dev.panelgen.spec.model.Controller;
import dev.panelgen.timing.TimingChecker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Entry points for Jazzer, one for each parser. Each swallows only the refusals that its callers are told to expect. */
public final class FuzzTargets {
    private static final Path FOLDER = Path.of(
            System.getProperty("java.io.tmpdir"),
            "panelgen-fuzz-" + ProcessHandle.current().pid());
    private static final SpecLoader LOADER = new SpecLoader();

    private FuzzTargets() {}

    /** A module spec, which is also emitted if it loads. */
    public static final class ModuleSpec {
        private ModuleSpec() {}

        public static void fuzzerTestOneInput(byte[] bytes) {
            var result = LOADER.load(SpecFile.of(saved("module.yaml", bytes)));
            result.diagnostics().forEach(Diagnostic::render);
            result.module().ifPresent(module -> {
                Drivers.emit(module, new DriverOptions("fuzz", Optional.empty()));
                ModulePage.of(module);
            });
        }
    }

    /** A display or touch controller's spec. */
    public static final class ControllerSpec {
        private ControllerSpec() {}

        public static void fuzzerTestOneInput(byte[] bytes) {
            saved("chip.yaml", bytes);
            new SpecLoader().loadController("chip.yaml", FOLDER).diagnostics().forEach(Diagnostic::render);
        }
    }

    /** Vendor C, for a DCS and an EVE chip in turn. */
    public static final class Listing {
        private static final List<Controller> CHIPS = List.of(chip("ILI9341V"), chip("BT815"));

        private Listing() {}

        public static void fuzzerTestOneInput(byte[] bytes) throws Exception {
            ImportedInit.read(SpecFile.of(saved("init.c", bytes)), CHIPS.get(bytes.length % 2), Optional.empty())
                    .diagnostics()
                    .forEach(Diagnostic::render);
        }

        private static Controller chip(String name) {
            return LOADER.loadController(name, FOLDER).controller().orElseThrow();
        }
    }

    /** A capture of any format, decoded and judged for each kind of module. */
    public static final class CaptureFile {
        private static final List<TimingChecker> CHECKERS =
                List.of(WF24LTYAJDNN0Timing.CHECKER, WF50FSYBGDSGATiming.CHECKER, WF43HSIAEDNGBTiming.CHECKER);

        private CaptureFile() {}

        public static void fuzzerTestOneInput(byte[] bytes) {
            judge(saved("capture", bytes));
        }

        private static void judge(Path file) {
            for (TimingChecker checker : CHECKERS) {
                try {
                    var unused = Capture.of(file)
                            .decodeTo(FOLDER.resolve("decoded.txt"))
                            .check(checker)
                            .toString();
                } catch (CaptureException refusal) {
                    // A result.
                }
            }
        }
    }

    /** A sigrok session's metadata, a zero byte and its samples. They are zipped here, or few mutations would open. */
    public static final class SigrokSession {
        private SigrokSession() {}

        public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
            String[] parts = (new String(bytes, ISO_8859_1) + "\0").split("\0", 2);
            Path file = saved("capture.sr", bytes);
            try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
                for (var entry : List.of(
                        Map.entry("version", "2"), Map.entry("metadata", parts[0]), Map.entry("logic-1-1", parts[1]))) {
                    zip.putNextEntry(new ZipEntry(entry.getKey()));
                    zip.write(entry.getValue().getBytes(ISO_8859_1));
                }
            }
            CaptureFile.judge(file);
        }
    }

    /** A PNG or JPEG for an EVE chip. A PNG's checksums are mended first. */
    public static final class Image {
        private static final Map<Integer, Integer> IDLE_BT815 =
                Map.of(0x302000, 0x7C, 0x0C0000, 0x00011508, 0x302574, 0xFFC);
        private static final WF50FSYBGDSGA DISPLAY =
                WF50FSYBGDSGA.spi(new Rig(Rig.COUNTING).spi(IDLE_BT815)).open();

        private Image() {}

        public static void fuzzerTestOneInput(byte[] bytes) {
            try {
                DISPLAY.upload(withChecksums(bytes.clone())).close();
            } catch (IllegalArgumentException | DisplayException refusal) {
                if (!String.valueOf(refusal.getMessage()).matches("(?s)WF50FSYBGDSGA: .*(cannot upload|an image).*")) {
                    throw refusal;
                }
            }
        }

        private static byte[] withChecksums(byte[] file) {
            ByteBuffer png = ByteBuffer.wrap(file);
            for (int at = 8; at + 12 <= file.length && file[1] == 'P'; ) {
                int length = png.getInt(at);
                if (length < 0 || length > file.length - at - 12) {
                    break;
                }
                CRC32 crc = new CRC32();
                crc.update(file, at + 4, 4 + length);
                png.putInt(at + 8 + length, (int) crc.getValue());
                at += 12 + length;
            }
            return file;
        }
    }

    private static Path saved(String name, byte[] bytes) {
        try {
            return Files.write(Files.createDirectories(FOLDER).resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
