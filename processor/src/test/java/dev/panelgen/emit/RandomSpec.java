package dev.panelgen.emit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** A made-up DCS controller and module, and what their init must put on the bus. */
final class RandomSpec {
    /** The standard commands, which a driver may add to an init, lie below this. */
    static final int FIRST_OPCODE = 0xB0;

    private static final List<String> NAMES = List.of(
            "VRH", "class", "3V3", "D/CX", "ON", "NO", "value", "bytes", "int", "String", "Command", "to-string");
    private static final List<String> PROSE = List.of("Power", "'RD*/WR*'", "'$L \\u000a'", "'<b> & @see'", "10 µs 华");

    /** A command with its bytes, and the least time since the one before. */
    record Sent(int opcode, List<Integer> bytes, Duration after) {}

    private record Field(String name, int index, int low, int width) {}

    final String name;
    final StringBuilder controller = new StringBuilder();
    final StringBuilder module = new StringBuilder();
    final List<Sent> sent = new ArrayList<>();

    private final Random random;

    RandomSpec(int seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        name = "Module" + seed;
        int width = 8 + random.nextInt(100);
        int height = 8 + random.nextInt(100);
        controller.append("format: 1\ncontroller: " + name + "Chip\nextends: MIPI-DCS\n");
        controller.append(
                "memory: { width: " + (width + random.nextInt(9)) + ", height: " + height + " }\ncommands:\n");
        module.append("format: 1\nmodule: " + name + "\ncontroller: " + name + "Chip\n");
        module.append("panel: { width: " + width + ", height: " + height + " }\ninit:\n  steps:\n");
        List<List<Field>> commands = new ArrayList<>();
        for (int count = 1 + random.nextInt(8); count > 0; count--) {
            commands.add(command(commands.size()));
        }
        for (int count = 1 + random.nextInt(random.nextInt(4) == 0 ? 600 : 30); count > 0; count--) {
            int number = random.nextInt(commands.size());
            step(number, commands.get(number));
        }
    }

    private List<Field> command(int number) {
        controller.append("  CMD" + number + ":\n    code: " + spell(FIRST_OPCODE + number) + "\n");
        controller.append("    title: " + any(PROSE) + "\n");
        int length = random.nextInt(5);
        controller.append(length == 0 ? "" : "    parameters:\n");
        List<String> unused = new ArrayList<>(NAMES);
        List<Field> fields = new ArrayList<>();
        for (int index = 0; index < length; index++) {
            controller.append("      -\n");
            for (int top = 8, left = 3; top > 0; left--) {
                int low = left == 1 ? 0 : random.nextInt(top);
                Field field = new Field(unused.remove(random.nextInt(unused.size())), index, low, top - low);
                controller.append("        " + field.name + ": '" + (top - 1) + ":" + low + "'\n");
                fields.add(field);
                top = low;
            }
        }
        return fields;
    }

    private void step(int number, List<Field> fields) {
        int micros = random.nextInt(4) == 0 ? 1 + random.nextInt(200_000) : 0;
        module.append(micros == 0 ? "" : "    - wait: " + micros + any(List.of(" us\n", "µs\n", " μs\n")));
        List<Integer> bytes = new ArrayList<>();
        List<String> settings = new ArrayList<>();
        for (Field field : fields) {
            int value = random.nextInt(1 << field.width);
            if (field.index == bytes.size()) {
                bytes.add(0);
            }
            bytes.set(field.index, bytes.get(field.index) | value << field.low);
            settings.add(field.name + ": " + spell(value));
        }
        String listed = bytes.stream().map(this::spell).collect(Collectors.joining(", ", ": [", "]"));
        String step = switch (random.nextInt(3)) {
            case 0 -> "0x" + Integer.toHexString(FIRST_OPCODE + number) + listed;
            case 1 -> "CMD" + number + listed;
            default -> "CMD" + number + ": { " + String.join(", ", settings) + " }";
        };
        module.append("    - " + step + "\n" + (random.nextBoolean() ? "" : "      note: " + any(PROSE) + "\n"));
        sent.add(new Sent(FIRST_OPCODE + number, bytes, Duration.ofNanos(1_000L * micros)));
    }

    private String spell(int value) {
        String hex = Integer.toHexString(value);
        return any(List.of("" + value, "0x" + hex, "0X" + hex, hex + "h", "0b" + Integer.toBinaryString(value)));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
