package dev.panelgen.linux;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.linux.FakeKernel.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenAdviceTest extends OnFakeKernel {
    private static final FakeKernel.Device OTHER_KIND = (request, argument) -> FakeKernel.Device.ENOTTY;

    private String failureToOpen(DeviceKind kind, Path path) {
        return refusal(() -> {
            switch (kind) {
                case SPI -> LinuxSpi.open(kernel.host, path);
                case I2C -> LinuxI2c.open(kernel.host, path);
                case GPIO -> GpioChip.open(kernel.host, path);
                case FRAMEBUFFER -> LinuxFramebuffer.open(kernel.host, path);
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "SPI, add dtparam=spi=on, spi, an SPI device",
        "I2C, add dtparam=i2c_arm=on, i2c, an I2C bus",
        "GPIO, shows no GPIO chip, gpio, a GPIO chip",
        "FRAMEBUFFER, the panel's overlay, video, a framebuffer"
    })
    void eachKindHasItsAdvice(DeviceKind kind, String enabling, String group, String noun) {
        Path absent = kind.path(0);
        assertThat(failureToOpen(kind, absent)).contains(enabling);
        kernel.returns("open", -13, -1, -21, -24);
        Path unowned = kernel.host.root().resolve("unowned");
        assertThat(failureToOpen(kind, unowned)).contains("sudo usermod -aG " + group + " $USER");
        assertThat(failureToOpen(kind, absent)).contains("container");
        assertThat(failureToOpen(kind, absent)).contains("It is not " + noun);
        assertThat(failureToOpen(kind, absent)).isEqualTo(absent + ": cannot open it (EMFILE, too many open files).");
        assertThat(failureToOpen(kind, kernel.add("null", OTHER_KIND))).contains("It is not " + noun);
    }

    @Test
    void aMissingChipSelectPointsToThoseThatExistOrToItsDriver() throws IOException {
        Path other = kernel.add("spidev10.0", OTHER_KIND);
        Path wanted = DeviceKind.SPI.path(0, 1);
        assertThat(failureToOpen(DeviceKind.SPI, wanted))
                .startsWith("/dev/spidev0.1: cannot open it (ENOENT, no such file). This board has " + other + ".");
        kernel.bind("spi", "spi0.1", "panel-mipi-dbi-spi");
        assertThat(failureToOpen(DeviceKind.SPI, wanted)).contains("The kernel driver panel-mipi-dbi-spi has this");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theGroupToJoinIsTheOneThatOwnsTheFile() throws IOException {
        Path path = kernel.add("spidev0.0", OTHER_KIND);
        if (Files.getAttribute(path, "unix:gid").equals(0)) {
            Files.setAttribute(path, "unix:gid", 1);
        }
        String group =
                Files.readAttributes(path, PosixFileAttributes.class).group().getName();
        kernel.returns("open", -13, -13);
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-rw----"));
        assertThat(failureToOpen(DeviceKind.SPI, path)).contains("denied). Join the group " + group + " with");
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
        assertThat(failureToOpen(DeviceKind.SPI, path)).contains("Let the group spi write it, with a udev rule");
    }

    @Test
    void otherHostsAreRefusedByName() {
        assertThat(refusal(() -> GpioChip.raspberryPi(kernel.host))).contains("shows no GPIO chip");
        assertThat(refusal(() -> Host.requireSupported("Mac OS X", "aarch64"))).contains("this is Mac OS X");
        assertThat(refusal(() -> Host.requireSupported("Linux", "ppc64le"))).contains("ppc64le");
        assertThrows(IllegalArgumentException.class, () -> LinuxSpi.open(0, -1));
    }
}
