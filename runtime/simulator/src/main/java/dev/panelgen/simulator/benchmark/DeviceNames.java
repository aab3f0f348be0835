package dev.panelgen.simulator.benchmark;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A benchmark's {@code device} parameter. Its parts are joined by plus signs, because JMH splits values at commas. */
final class DeviceNames {
    private static final List<String> ROLES =
            List.of("spi", "dc", "reset", "powerDown", "framebuffer", "disp", "i2c", "touchReset");
    private static final String EXAMPLE = "spi:/dev/spidev0.0+dc:GPIO25+reset:GPIO27";

    private final String text;
    private final Map<String, String> names = new LinkedHashMap<>();

    DeviceNames(String text) {
        this.text = text;
        for (String part : text.split("\\+", -1)) {
            String[] pair = part.split(":", 2);
            if (pair.length < 2 || pair[1].isBlank()) {
                throw refusal("'" + part + "' is not role:name. Write '" + Rig.COUNTING + "', or as in " + EXAMPLE);
            } else if (!ROLES.contains(pair[0])) {
                throw refusal("'" + pair[0] + "' is not a role. There are " + String.join(", ", ROLES));
            } else if (names.put(pair[0], pair[1]) != null) {
                throw refusal("it names '" + pair[0] + "' twice");
            }
        }
    }

    Optional<String> find(String role) {
        return Optional.ofNullable(names.get(role));
    }

    String require(String role, String hint) {
        return find(role).orElseThrow(() -> refusal("this benchmark also needs +" + role + ":" + hint));
    }

    IllegalArgumentException refusal(String cause) {
        return new IllegalArgumentException("device=" + text + ": " + cause);
    }
}
