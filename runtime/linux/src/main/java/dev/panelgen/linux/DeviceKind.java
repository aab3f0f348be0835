package dev.panelgen.linux;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The kinds of device file, and what to tell someone who cannot open one. */
enum DeviceKind {
    SPI(
            "spidev",
            "an SPI device",
            "spi",
            "SPI is not enabled.",
            "On a Raspberry Pi, add dtparam=spi=on to /boot/firmware/config.txt and reboot. On"
                    + " another board, enable a spidev node in its device tree."),
    I2C(
            "i2c-",
            "an I2C bus",
            "i2c",
            "I2C is not enabled.",
            "On a Raspberry Pi, add dtparam=i2c_arm=on to /boot/firmware/config.txt and reboot."
                    + " Any board also needs the kernel module: sudo modprobe i2c-dev."),
    GPIO(
            "gpiochip",
            "a GPIO chip",
            "gpio",
            "The kernel shows no GPIO chip.",
            "In a container, pass the chip in with --device."),
    FRAMEBUFFER(
            "fb",
            "a framebuffer",
            "video",
            "No display is enabled.",
            "On a Raspberry Pi, add the panel's overlay to /boot/firmware/config.txt and"
                    + " reboot. panelgen's device-tree goal writes one.");

    final String prefix;
    private final String noun;
    private final String usualGroup;
    private final String absence;
    private final String enabling;

    DeviceKind(String prefix, String noun, String usualGroup, String absence, String enabling) {
        this.prefix = prefix;
        this.noun = noun;
        this.usualGroup = usualGroup;
        this.absence = absence;
        this.enabling = enabling;
    }

    /** Returns the device file with those numbers, such as {@code /dev/spidev0.1}. */
    Path path(int... numbers) {
        StringBuilder name = new StringBuilder("/dev/" + prefix);
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] < 0) {
                throw new IllegalArgumentException("the number of " + noun + " cannot be negative: " + numbers[i]);
            }
            name.append(i == 0 ? "" : ".").append(numbers[i]);
        }
        return Path.of(name.toString());
    }

    String openAdvice(Host host, Path path, int errno) {
        return switch (errno) {
            case Errno.ENOENT, Errno.ENODEV, Errno.ENXIO -> absenceAdvice(host, path);
            case Errno.EACCES -> {
                Optional<String> owner = Host.groupThatMayWrite(path);
                String group = owner.orElse(usualGroup);
                yield (owner.isPresent() ? "" : "Let the group " + group + " write it, with a udev rule. ")
                        + "Join the group " + group + " with \"sudo usermod -aG " + group
                        + " $USER\", then log in again.";
            }
            case Errno.EPERM -> "A container or service must be allowed the device: see --device, or DeviceAllow=.";
            case Errno.EISDIR -> wrongKindAdvice();
            default -> "";
        };
    }

    String wrongKindAdvice() {
        return "It is not " + noun + ", whose name would start with /dev/" + prefix + ".";
    }

    String enablingAdvice() {
        return absence + " " + enabling;
    }

    private String absenceAdvice(Host host, Path path) {
        String name = String.valueOf(path.getFileName());
        if (this == SPI && name.startsWith(prefix)) {
            Optional<String> driver = host.driverOf("spi", "spi" + name.substring(prefix.length()));
            if (driver.isPresent() && !driver.get().equals(prefix)) {
                return "The kernel driver " + driver.get() + " has this chip select: remove its overlay and reboot.";
            }
        }
        List<Path> others = host.devices(this);
        if (others.isEmpty()) {
            return enablingAdvice();
        }
        String present =
                "This board has " + others.stream().map(Path::toString).collect(Collectors.joining(", ")) + ".";
        // A board can have buses of its own, for HDMI or a flash chip, while those on its header are off.
        return this == GPIO ? present : present + " Use one of those, or enable this one. " + enabling;
    }
}
