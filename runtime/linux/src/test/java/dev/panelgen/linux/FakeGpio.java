package dev.panelgen.linux;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;

/** A chip of 54 lines, as drivers/gpio/gpiolib-cdev.c has it. */
final class FakeGpio implements FakeKernel.Device {
    static final int GET_CHIPINFO = 0x8044B401;
    static final int GET_LINEINFO = 0xC100B405;
    static final int GET_LINE = 0xC250B407;
    static final int SET_CONFIG = 0xC110B40D;
    static final int GET_VALUES = 0xC010B40E;
    static final int SET_VALUES = 0xC010B40F;
    static final long OUTPUT = 0x8;

    final Map<Integer, String> consumers = new HashMap<>();
    final long[] flags = new long[54];
    final boolean[] levels = new boolean[54];
    final Semaphore waits = new Semaphore(0);

    /** Told of each line whose level the host has changed, once the whole call has been applied. */
    IntConsumer onChange = line -> {};

    private final FakeKernel kernel;
    private final String label;
    private final Queue<Integer> events = new ArrayDeque<>();

    FakeGpio(FakeKernel kernel, String label) {
        this.kernel = kernel;
        this.label = label;
    }

    /** Queues events: 1 is rising and 2 falling. */
    synchronized void edges(Integer... ids) {
        events.addAll(Arrays.asList(ids));
        notifyAll();
    }

    @Override
    public int ioctl(int request, long argument) {
        switch (request) {
            case GET_CHIPINFO ->
                kernel.at(argument, 68).put(32, label.getBytes(US_ASCII)).putInt(64, 54);
            case GET_LINEINFO -> {
                ByteBuffer info = kernel.at(argument, 256);
                String consumer = consumers.get(info.getInt(64));
                if (consumer != null) {
                    info.put(32, consumer.getBytes(US_ASCII)).putLong(72, 1);
                }
            }
            case GET_LINE -> {
                return grant(argument);
            }
            default -> {
                return ENOTTY;
            }
        }
        return 0;
    }

    private int grant(long address) {
        ByteBuffer request = kernel.at(address, 592);
        int[] lines = new int[request.getInt(560)];
        request.asIntBuffer().get(lines);
        if (Arrays.stream(lines).anyMatch(consumers::containsKey)) {
            return -16;
        }
        assertThat(OnFakeKernel.hex(request.slice(568, 20))).matches("0+");
        for (int line : lines) {
            consumers.put(
                    line, US_ASCII.decode(request.slice(256, 32)).toString().trim());
        }
        Request granted = new Request(lines);
        request.putInt(588, kernel.install(granted));
        return granted.ioctl(SET_CONFIG, address + 288);
    }

    private final class Request implements FakeKernel.Device {
        private final int[] lines;

        Request(int[] lines) {
            this.lines = lines;
        }

        @Override
        public int ioctl(int request, long argument) {
            boolean[] before = levels.clone();
            int result = switch (request) {
                case SET_CONFIG -> configure(kernel.at(argument, 272));
                case GET_VALUES, SET_VALUES -> values(kernel.at(argument, 16), request == SET_VALUES);
                default -> ENOTTY;
            };
            boolean[] after = levels.clone();
            Arrays.stream(lines).filter(line -> before[line] != after[line]).forEach(onChange);
            return result;
        }

        private int configure(ByteBuffer config) {
            int unused = 32 + 24 * config.getInt(8);
            assertThat(OnFakeKernel.hex(config.slice(12, 20))).matches("0+");
            assertThat(OnFakeKernel.hex(config.slice(unused, 272 - unused))).matches("0+");
            for (int i = 0; i < lines.length; i++) {
                flags[lines[i]] = attribute(config, i, 1, config.getLong(0));
                if (flags[lines[i]] == OUTPUT) {
                    levels[lines[i]] = (attribute(config, i, 2, 0) >> i & 1) != 0;
                }
            }
            return 0;
        }

        private long attribute(ByteBuffer config, int index, int id, long otherwise) {
            for (int at = 32; at < 32 + 24 * config.getInt(8); at += 24) {
                if (config.getInt(at) == id && (config.getLong(at + 16) >> index & 1) != 0) {
                    return config.getLong(at + 8);
                }
            }
            return otherwise;
        }

        private int values(ByteBuffer values, boolean set) {
            long mask = values.getLong(8);
            long found = 0;
            for (int i = 0; i < lines.length; i++) {
                if ((mask >> i & 1) != 0) {
                    if (set && flags[lines[i]] != OUTPUT) {
                        return -1;
                    } else if (set) {
                        levels[lines[i]] = (values.getLong(0) >> i & 1) != 0;
                    }
                    found |= levels[lines[i]] ? 1L << i : 0;
                }
            }
            values.putLong(0, found);
            return mask == 0 ? EINVAL : 0;
        }

        @Override
        @SuppressWarnings("WaitNotInLoop") // poll may return early too.
        public int poll(int millis) {
            synchronized (FakeGpio.this) {
                if (events.isEmpty() && millis > 0) {
                    waits.release();
                    try {
                        FakeGpio.this.wait(millis);
                    } catch (InterruptedException e) {
                        Thread.currentThread().interrupt();
                    }
                }
                return events.isEmpty() ? 0 : 1;
            }
        }

        @Override
        public int read(ByteBuffer into) {
            synchronized (FakeGpio.this) {
                // With none, the real read would block.
                assertThat(events).isNotEmpty();
                int length = 0;
                for (; !events.isEmpty() && length + 48 <= into.capacity(); length += 48) {
                    into.putInt(length + 8, events.remove());
                }
                return length;
            }
        }

        @Override
        public void close() {
            Arrays.stream(lines).forEach(consumers::remove);
        }
    }
}
