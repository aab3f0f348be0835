package dev.panelgen.capture.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelgen.capture.CaptureException;
import dev.panelgen.units.Rational;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A sigrok session: a ZIP archive of metadata and raw samples, in one entry (version 1) or in numbered chunks. */
final class SigrokFile implements Recording {
    private static final int LONGEST_TEXT = 1 << 20;
    private static final int WIDEST_SAMPLE = 128;

    private final Path file;
    private final List<Channel> channels = new ArrayList<>();
    private final String stem;
    private final int unitSize;
    private final Timebase timebase;

    SigrokFile(Path file, @Nullable Rational givenRate) throws IOException {
        this.file = file;
        Map<String, String> device;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            requireReadableEntries(zip);
            String version = text(zip, "version").strip();
            if (!version.equals("1") && !version.equals("2")) {
                throw error("this is version " + version + " of sigrok's format, and only 1 and 2 can be read");
            }
            device = firstDevice(text(zip, "metadata"));
        } catch (ZipException | EOFException e) {
            throw damaged(e);
        }
        stem = device.getOrDefault("capturefile", "");
        if (stem.isEmpty()) {
            throw error("it has no logic channels, and analogue ones cannot be measured");
        }
        unitSize = number(device, "unitsize", 1, WIDEST_SAMPLE);
        int probes = number(device, "total probes", 8 * unitSize, 8 * WIDEST_SAMPLE);
        for (int i = 0; i < Math.min(probes, 8 * unitSize); i++) {
            String name = device.getOrDefault("probe" + (i + 1), "");
            channels.add(new Channel(name.isEmpty() ? "D" + i : name, "", Integer.toString(i)));
        }
        Rational stated = Prefixed.hertz(device.getOrDefault("samplerate", ""));
        Rational rate = givenRate == null ? stated : givenRate;
        if (rate == null) {
            throw error("its metadata states no usable sample rate: give one as sampleRate");
        }
        Rational tick = Rational.ONE.dividedBy(stated == null ? rate : stated);
        timebase = Timebase.sampled(tick, rate, givenRate == null ? Timebase.STATED : Timebase.GIVEN);
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public Timebase timebase() {
        return timebase;
    }

    @Override
    public void play(long[] lines, long pulledUp, Levels levels) throws IOException {
        RawSamples samples = new RawSamples(unitSize, lines, levels);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Pattern chunk = Pattern.compile(Pattern.quote(stem) + "-\\d+");
            long chunks = zip.stream()
                    .filter(entry -> chunk.matcher(entry.getName()).matches())
                    .count();
            if (chunks == 0) {
                read(zip, stem, samples);
            }
            for (long i = 1; i <= chunks; i++) {
                read(zip, stem + "-" + i, samples);
            }
        } catch (ZipException | EOFException e) {
            throw damaged(e);
        }
    }

    /** The JDK decodes an entry's comment only when asked for the entry, and then fails with an unchecked exception. */
    private void requireReadableEntries(ZipFile zip) {
        try {
            zip.stream().forEach(entry -> {});
        } catch (IllegalArgumentException e) {
            throw damaged(e);
        }
    }

    private void read(ZipFile zip, String name, RawSamples samples) throws IOException {
        ZipEntry entry = entry(zip, name);
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            if (samples.read(in) && in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(name + " fails its checksum");
            }
        }
    }

    private String text(ZipFile zip, String name) throws IOException {
        try (InputStream in = zip.getInputStream(entry(zip, name))) {
            return new String(in.readNBytes(LONGEST_TEXT), UTF_8);
        }
    }

    private ZipEntry entry(ZipFile zip, String name) {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw error("the archive has no entry \"" + name + "\", so it is not a whole sigrok session");
        }
        return entry;
    }

    private static Map<String, String> firstDevice(String metadata) {
        Map<String, String> keys = new HashMap<>();
        int devices = 0;
        for (String line : metadata.lines().map(String::strip).toList()) {
            int equals = line.indexOf('=');
            if (line.startsWith("[device")) {
                devices++;
            } else if (devices == 1 && equals > 0) {
                keys.put(
                        line.substring(0, equals).strip(),
                        line.substring(equals + 1).replace("\\s", " ").strip());
            }
        }
        return keys;
    }

    private int number(Map<String, String> device, String key, int absent, int most) {
        String text = device.getOrDefault(key, Integer.toString(absent));
        int value = text.matches("\\d{1,6}") ? Integer.parseInt(text) : 0;
        if (value < 1 || value > most) {
            throw error("its metadata has " + key + "=" + text + ", which is not a number from 1 to " + most);
        }
        return value;
    }

    private CaptureException damaged(Exception cause) {
        return new CaptureException(file + ": the archive is damaged or cut short (" + cause.getMessage() + ")", cause);
    }

    private CaptureException error(String cause) {
        return new CaptureException(file + ": " + cause);
    }
}
