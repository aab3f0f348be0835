package dev.panelgen.spec.listing;

import static com.google.common.truth.Truth.assertThat;
import static dev.panelgen.spec.listing.Listings.findings;
import static dev.panelgen.spec.listing.Listings.read;
import static dev.panelgen.spec.listing.Listings.steps;

import dev.panelgen.spec.Specs;
import dev.panelgen.spec.model.DcsModule;
import dev.panelgen.spec.model.DcsStep;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReadingTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            0X80|(1<<0)|(1<<1) => 83
            010 + 0b11 + 1UL => 0C
            3Ah => 3A
            B1h | 0EH => BF
            0\u00D73A => 3A
            \uFF0833 \u2212 1\uFF09 => 20
            'A' => 41
            '\\n' + '\\x10' => 1A
            (uint8_t)~BIT(3) => F7
            (unsigned char)(0x1234 >> 4) => 23
            static_cast<uint8_t>(319) => 3F
            2 + 3 * 4 - 10 / 3 % 2 => 0D
            1 | 2 ^ 3 & 4 << 1 => 03
            3 > 2 && !0 ? 7 : UNKNOWN => 07
            sizeof(uint16_t) => 02
            """)
    void evaluatesAsCDoes(String expression, String value) {
        assertThat(steps(read("cmd(0x51); data(" + expression + ");"))).isEqualTo("WRDISBV " + value);
    }

    @Test
    void fullWidthSignsAreCodeButStayInANote() {
        ImportedInit imported = read("cmd\uFF080x51\uFF09\uFF1Bdata(1)\uFF1B // \u4EAE\uFF0C\u6697");

        assertThat(steps(imported)).isEqualTo("WRDISBV 01");
        assertThat(imported.yaml().orElseThrow()).contains("\u4EAE\uFF0C\u6697");
    }

    @Test
    void anOctalNumberIsPointedOutWhereItDiffersFromDecimal() {
        ImportedInit imported = read("cmd(0x51); data(07);\ndelay_ms(0120);");

        assertThat(steps(imported)).isEqualTo("WRDISBV 07; wait 80 ms");
        assertThat(findings(imported)).containsExactly("2 inferred-reading");
    }

    @Test
    void aCommaInADelayIsRefused() {
        ImportedInit imported = read("cmd(0x29);\ndelay_us(120,000);");

        assertThat(imported.yaml()).isEmpty();
        assertThat(findings(imported)).containsExactly("2 unreadable-listing");
        assertThat(imported.diagnostics().get(0).message()).contains("the comma before '000'");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            delay_ms(5) => wait 5 ms
            Delayms(5) => wait 5 ms
            LCD_DelayMS(5) => wait 5 ms
            DEV_Delay_ms(5) => wait 5 ms
            _delay_ms(5) => wait 5 ms
            msleep(5) => wait 5 ms
            MDELAY(5) => wait 5 ms
            mipi_dsi_msleep(&ctx, 5) => wait 5 ms
            HAL_Delay(5) => wait 5 ms
            sleep_ms(5) => wait 5 ms
            delay_10ms(5) => wait 50 ms
            Delay120ms() => wait 120 ms
            usleep(5000) => wait 5 ms
            delay_\u00B5s(50) => wait 50 us
            udelay(50) => wait 50 us
            usleep_range(1500, 2000) => wait 1500 us
            delayMicroseconds(7) => wait 7 us
            vTaskDelay(pdMS_TO_TICKS(5)) => wait 5 ms
            vTaskDelay(5 / portTICK_PERIOD_MS) => wait 5 ms
            std::this_thread::sleep_for(std::chrono::milliseconds(5)) => wait 5 ms
            vTaskDelay(5) => ?
            delay(5) /* 5 ms */ => ?
            lcd_delay(5) => ?
            Delay() => ?
            """)
    void takesAUnitOnlyFromAName(String call, String step) {
        assertThat(steps(read("cmd(0x29); " + call + ";"))).isEqualTo("DISPON; " + step);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            cmd(0x36);~data(ROTATION); => 2 unknown-macro
            write_reg(par, 0x29);~write_reg(par, LCD_MADCTL, 0x48); => 2 unknown-macro
            write_reg(0x29, 0);~write_reg(opcode, 0x48); => 2 unknown-macro
            #ifdef A~#define M 1~#else~#define M 2~#endif~cmd(0x36); data(M); => 1 undecided-branch
            cmd(0x29);~#if A > 1~delay_ms(5);~#endif => 2 undecided-branch
            const uint8_t t[] = { 0x29, 0,~#ifdef A~0x21, 0,~#endif~0 }; => 2 undecided-branch
            cmd(0x29);~if (ips) cmd(0x21); => 2 undecided-branch
            cmd(0x29);~switch (r) { case 0: cmd(0x21); break; } => 2 undecided-branch
            cmd(0xE0);~for (i = 0; i < n; i++) data(0); => 2 undecided-branch
            int m = 0;~if (bgr) m |= 8;~cmd(0x36); data(m); => 2 unreadable-listing
            uint8_t b[1] = {1};~memset(b, 0, 1);~cmd(0x36, b, 1); => 2 unreadable-listing
            cmd(0x36);~data(0x148); => 2 does-not-fit
            cmd(0x36);~data(08); => 2 unreadable-listing
            cmd(0x36);~data(1 / 0); => 2 unreadable-listing
            cmd(0x36);~data(0x48; => 2 unreadable-listing
            data(0x48);~cmd(0x29); => 1 unreadable-listing
            cmd(0xC5, (uint8_t[]){1}, 2); => 1 unreadable-listing
            const uint8_t t[] = { 2, 0x36, 3, 0x48, 0x29 }; => 1 unreadable-listing
            cmd(0x29);~/* cmd(0x21); => 2 unreadable-listing
            w0(0x11);~w1(0x29); => 1 ambiguous-listing
            w0(0x11); w1(0x29); w0(0x13); w1(0x20); w0(0x38); w1(0x34); w0(0x28); w1(0x21); => 1 ambiguous-listing
            int main() { return 0; } => 1 unreadable-listing
            """)
    void writesNothingWhenAValueCannotBeKnown(String listing, String finding) {
        ImportedInit imported = read(listing.replace('~', '\n'));
        assertThat(findings(imported)).contains(finding);
        assertThat(imported.yaml()).isEmpty();
    }

    @Test
    void reportsEachStatementThatIsNoStep() {
        ImportedInit imported = read("""
                LCD_RST = 0;
                delay_ms(10);
                asm("nop");
                cmd(0x29);
                #if 0
                cmd(0x21);
                #endif
                backlight(100);
                while (busy());
                cmd(0x2C);
                for (i = 0; i < 76800; i++) data16(0);
                """);
        assertThat(steps(imported)).isEqualTo("DISPON; RAMWR");
        assertThat(findings(imported).stream().distinct().toList())
                .isEqualTo(Stream.of(1, 2, 3, 5, 8, 9, 11)
                        .map(line -> line + " skipped-statement")
                        .toList());
    }

    @Test
    void holdsTheStepsAgainstTheControllerAtTheirLines() {
        ImportedInit imported = read("cmd(0x11);\ncmd(0x29);\ncmd(0x36);\n");
        assertThat(findings(imported)).containsExactly("2 missing-wait", "3 parameter-count");
        assertThat(imported.yaml()).isPresent();
    }

    @Test
    void commentsReachTheSpecAndDeadCodeDoesNot() {
        String yaml = read("""
                //------ Power: "high" #1, C:\\x ------//
                cmd(0xC0);
                data(0x23); // 4.6 V, 电源
                // Inversion
                //cmd(0x21); // on
                /* cmd(0x36);
                   data(0x48); */
                cmd(0x29); //data(0x00);
                cmd(0x13); /* null */
                """).yaml().orElseThrow();
        DcsModule module = (DcsModule)
                Specs.module("format: 1\nmodule: M\ncontroller: ILI9341V\npanel: { width: 240, height: 320 }\n" + yaml);
        assertThat(module.init().stream().map(DcsStep::note).toList())
                .containsExactly("Power: \"high\" #1, C:\\x; 4.6 V, 电源", "", "null")
                .inOrder();
    }

    @ParameterizedTest
    @CsvSource({
        "ILI9341_SLPOUT, 0x11",
        "MIPI_DCS_EXIT_SLEEP_MODE, 0x11",
        "MIPI_DCS_SET_ADDRESS_MODE, 0x36",
        "TFT_PWCTR1, 0xC0"
    })
    void suggestsADefinitionForACommandsName(String macro, String opcode) {
        assertThat(read("cmd(" + macro + ");").diagnostics().get(0).fix()).contains("#define " + macro + " " + opcode);
    }

    @Test
    void theLongestDelayByteMeansHalfASecond() {
        assertThat(steps(read("const uint8_t t[] = { 2, 0x11, ST_CMD_DELAY, 255, 0x3A, 1 + ST_CMD_DELAY, 0x55, 10 };")))
                .isEqualTo("SLPOUT; wait 500 ms; COLMOD 55; wait 10 ms");
    }

    @Test
    void aTableThatParsesTwiceIsSettledByTheController() {
        ImportedInit imported = read("const uint8_t t[] = { 0x36, 1, 0x48, 0x11, 0x80, 0x29, 0x80, 0x00 };");
        assertThat(steps(imported)).isEqualTo("MADCTL 48; SLPOUT; ?; DISPON; ?");
        assertThat(findings(imported)).contains("1 inferred-reading");
    }

    @Test
    void readsRegisterWrites() {
        ImportedInit imported = read("""
                #define REG_VCYCLE 0x302040UL
                void init(void) {
                  host_command(ACTIVE); delay_ms(300);
                  int offset = 43;
                  wr16(REG_HCYCLE, 548);
                  Gpu_Hal_Wr16(phost, REG_HOFFSET, offset);
                  EVE_memWrite16(REG_VCYCLE, 272 + 20);
                  wr32(RAM_DL + 4, CLEAR(1, 1, 1));
                  wr8(REG_GPIO, 0x80 | rd8(REG_GPIO));
                  GD.wr(REG_PCLK, 0x05);
                }
                """, Listings.EVE, Optional.empty());
        assertThat(steps(imported)).isEqualTo("REG_HCYCLE 548; REG_HOFFSET 43; REG_VCYCLE 292; ?; REG_PCLK 05");
        assertThat(findings(read("wr16(REG_HCYCEL, 548);", Listings.EVE, Optional.empty())))
                .containsExactly("1 unknown-name");
        assertThat(findings(read("REG_HSIZE 99999", Listings.EVE, Optional.empty())))
                .containsExactly("1 does-not-fit");
    }

    static Stream<String> floods() {
        return Stream.of(
                "cmd(" + "(".repeat(5_000) + "1" + ")".repeat(5_000) + ");",
                "cmd(" + "~".repeat(50_000) + "1);",
                "{".repeat(50_000),
                "if (x) ".repeat(5_000),
                "#if 1\n".repeat(5_000),
                "void init() { cmd(0); init(); }",
                "#define F(x) x x\n" + "F(".repeat(50) + "1" + ")".repeat(50),
                "#define F(x) x\n" + "F(".repeat(50_000),
                IntStream.range(0, 40)
                                .mapToObj(i -> "#define A%d A%d A%d\n".formatted(i, i + 1, i + 1))
                                .collect(Collectors.joining())
                        + "A0",
                IntStream.range(0, 30)
                        .mapToObj(i -> "void f%d() { f%d(); f%d(); }\n".formatted(i, i + 1, i + 1))
                        .collect(Collectors.joining()),
                "cmd(0x2C," + "0,".repeat(5_000) + "0);");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("floods")
    void boundsItsWork(String listing) {
        assertThat(read(listing).diagnostics().stream()
                        .map(finding -> finding.code().toString())
                        .toList())
                .contains("too-large");
    }
}
