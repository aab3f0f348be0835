package dev.panelgen.kerneltest;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kernel's own record of what its drivers did, in the sections that the guest program marked. */
final class Trace {
    private static final Pattern SECTION = Pattern.compile("section (\\w+)");
    private static final Pattern LEVEL = Pattern.compile("gpio_value: (\\d+) set (\\d)");
    private static final Pattern TRANSFER = Pattern.compile("spi_transfer_start: .* len=(\\d+) tx=\\[(.*?)]");

    private final List<Event> events = new ArrayList<>();

    Trace(List<String> lines) {
        String section = "";
        Map<Integer, Boolean> levels = new HashMap<>();
        for (String line : lines) {
            Matcher marker = SECTION.matcher(line);
            Matcher level = LEVEL.matcher(line);
            int changed = -1;
            if (marker.find()) {
                section = marker.group(1);
            } else if (level.find()) {
                int gpio = Integer.parseInt(level.group(1));
                Boolean high = level.group(2).equals("1");
                changed = high.equals(levels.put(gpio, high)) ? -1 : gpio;
            }
            events.add(new Event(section, line, changed, Map.copyOf(levels)));
        }
    }

    List<Event> section(String name) {
        return events.stream().filter(event -> event.section.equals(name)).toList();
    }

    List<Transfer> transfers(String section) {
        List<Transfer> transfers = new ArrayList<>();
        for (Event event : section(section)) {
            Matcher transfer = TRANSFER.matcher(event.text);
            if (transfer.find()) {
                String bytes = transfer.group(2).replace('-', ' ').toUpperCase(Locale.ROOT);
                transfers.add(new Transfer(Integer.parseInt(transfer.group(1)), bytes, event));
            }
        }
        return transfers;
    }

    /** A line of the trace, the GPIO whose level it changed or -1, and the levels of all outputs after it. */
    record Event(String section, String text, int changed, Map<Integer, Boolean> levels) {
        boolean isHigh(int gpio) {
            assertWithMessage("outputs at %s", text).that(levels).containsKey(gpio);
            return levels.get(gpio);
        }
    }

    /** An SPI transfer. The kernel prints its first 64 bytes. */
    record Transfer(int length, String firstBytes, Event event) {}
}
