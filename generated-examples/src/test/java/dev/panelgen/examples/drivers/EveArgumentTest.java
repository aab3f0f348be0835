package dev.panelgen.examples.drivers;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.simulator.eve.VirtualEveModule;
import java.awt.Color;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What the generated methods make of their arguments. The expected words follow the chip's bit layouts. */
class EveArgumentTest {
    private final VirtualEveModule module = new VirtualEveModule(WF50FSYBGDSGA.PANEL);
    private final WF50FSYBGDSGA display = WF50FSYBGDSGA.spi(module.spi()).open();

    @Test
    void sizesAreInPixelsAndReachAcross800Columns() {
        display.frame()
                .pointSize(2.5)
                .lineWidth(2)
                .vertexTranslateX(-1)
                .vertex2f(799, 0.5)
                .bitmapLayout(BT815.Format.RGB565, 1600, 480)
                .bitmapSize(BT815.Filter.BILINEAR, BT815.Wrap.BORDER, BT815.Wrap.BORDER, 800, 480)
                .show();
        display.awaitIdle();

        assertThat(module.displayList())
                .containsExactly(
                        0x0D000028,
                        0x0E000010,
                        0x2B01FFF0,
                        0x58F80008,
                        0x073C81E0,
                        0x28000004,
                        0x081241E0,
                        0x29000004,
                        0)
                .inOrder();
    }

    @Test
    void theTopByteOfAColourIsIgnored() {
        int orange = new Color(0xFF8000).getRGB();
        display.frame().clearColorRgb(orange).colorRgb(orange).show();
        display.awaitIdle();
        assertThat(module.displayList())
                .containsExactly(0x02FF8000, 0x04FF8000, 0)
                .inOrder();

        display.frame().gradient(0, 0, orange, 9, 9, orange).show();
        display.awaitIdle();
        assertThat(module.screen().getRGB(5, 5)).isEqualTo(orange);
    }

    @Test
    void transformsTakePlainFactorsAndTheFinerFractionWhereItHelps() {
        BT815Frame frame =
                display.frame().bitmapTransformA(1).bitmapTransformB(-1.0 / 3).bitmapTransformD(2.001);
        frame.bitmapTransformE(-256).bitmapTransformA(2 - 1.0 / 32768).bitmapTransformA(1.99999);
        assertRefused(() -> frame.bitmapTransformE(256), "BITMAP_TRANSFORM_E factor takes -256 to 255.99609375");
        assertRefused(() -> frame.bitmapTransformA(Double.NaN), "not NaN");
        frame.show();
        display.awaitIdle();

        assertThat(module.displayList())
                .containsExactly(0x15000100, 0x1603D555, 0x18000200, 0x19010000, 0x1502FFFF, 0x15000200, 0)
                .inOrder();
    }

    @Test
    void theUnitOfVerticesLastsAsLongAsTheList() {
        display.commands().dlStart().vertexFormat(0).submit();
        display.commands().vertex(0, 3).display().swap().submit();
        display.awaitIdle();
        assertThat(module.displayList())
                .containsExactly(0x27000000, 0x40000003, 0)
                .inOrder();

        display.commands()
                .vertexFormat(0)
                .dlStart()
                .vertex(0, 3)
                .display()
                .swap()
                .submit();
        display.awaitIdle();
        assertThat(module.displayList()).containsExactly(0x40000030, 0).inOrder();
    }

    @Test
    void aFifthSavedContextPushesOutTheFirst() {
        BT815Frame frame = display.frame().vertexFormat(0).saveContext().vertexFormat(1);
        for (int i = 0; i < 4; i++) {
            frame.saveContext();
        }
        for (int i = 0; i < 4; i++) {
            frame.restoreContext();
        }
        frame.vertex(0, 3).restoreContext().vertex(0, 3).show();
        display.awaitIdle();

        // Halves of a pixel, and then the sixteenths that an empty stack restores.
        assertThat(module.displayList()).containsAtLeast(0x40000006, 0x40000030).inOrder();
    }

    @Test
    void aNegativeNumberIsDrawnWithItsSign() {
        display.frame().number(10, 10, 28, -5).show();
        display.awaitIdle();
        List<Integer> number = List.copyOf(module.displayList());
        display.frame().text(10, 10, 28, "-5").show();
        display.awaitIdle();
        assertThat(number).isEqualTo(module.displayList());
    }

    @Test
    void anArgumentOutOfRangeIsNamedAndAddsNothing() {
        BT815Frame frame = display.frame();

        assertRefused(() -> frame.vertex2ii(512, 0, 0, 0), "VERTEX2II x takes 0 to 511, not 512");
        assertRefused(() -> frame.text(0, 0, 32, "a"), "CMD_TEXT font takes 0 to 31, not 32");
        assertRefused(() -> frame.bitmapLayout(BT815.Format.L8, 1, 2048), "height takes 0 to 2047, not 2048");
        assertRefused(() -> frame.append(0, 6), "CMD_APPEND count takes a multiple of 4, not 6");
        assertRefused(() -> frame.flashWrite(0, new byte[100]), "takes a multiple of 256, not 100");
        assertRefused(() -> frame.rotate(Double.NaN), "CMD_ROTATE degrees takes an angle, not NaN");
        assertRefused(() -> frame.keys(0, 0, 9, 9, 26, "a\u00E4"), "not character 228 at index 1");
        frame.show();
        display.awaitIdle();

        assertThat(module.displayList()).containsExactly(0);
    }

    @Test
    void severalResultsComeAsARecordAndAnglesAreInDegrees() {
        BT815Frame.GetMatrixResult matrix =
                display.commands().loadIdentity().rotate(-180).getMatrix();

        assertThat(List.of(matrix.a(), matrix.b(), matrix.d(), matrix.e()))
                .containsExactly(-0x10000, 0, 0, -0x10000)
                .inOrder();
    }

    @Test
    void optionsCombineToOneObjectForEachSetOfBits() {
        var hands = BT815Options.Clock.NOHM.and(BT815Options.Clock.NOSECS);

        assertThat(hands).isSameInstanceAs(BT815Options.Clock.NOHANDS);
        assertThat(hands.and(BT815Options.Clock.FLAT).bits()).isEqualTo(49152 + 256);
        assertThat(BT815Options.Clock.NONE.bits()).isEqualTo(0);
    }

    @Test
    void aRegistersFieldIsWrittenBesideItsNeighbours() {
        BT815Registers registers = display.registers();

        registers.writeGpioxSpiDrive(BT815Registers.GpioxSpiDrive.MA_15);

        assertThat(module.register("REG_GPIOX") & 0x8C00).isEqualTo(0x8800);
        assertThat(registers.readGpioxSpiDrive()).isEqualTo(BT815Registers.GpioxSpiDrive.MA_15);
        assertThat(registers.readGpioxDisp()).isTrue();
        assertThat(registers.readSwizzle()).hasValue(BT815Registers.Swizzle.RGB);
        assertRefused(() -> registers.writePwmHz(100), "REG_PWM_HZ takes 250 to 10000, not 100");
        assertRefused(() -> registers.writeOutbitsRed(8), "REG_OUTBITS takes 0 to 7, not 8");
    }

    private static void assertRefused(Executable call, String reason) {
        assertThat(assertThrows(IllegalArgumentException.class, call))
                .hasMessageThat()
                .contains(reason);
    }
}
