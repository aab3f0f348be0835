package dev.panelgen.emit.touch;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.panelgen.touch.TouchChip;
import dev.panelgen.touch.TouchReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reports that are typed from the chips' tables. Bytes that are left out are zero, and "61:" skips to an offset. */
class DecoderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FT5x06    | 00 00 01 81 2C 00 64                            | VALID 0@300,100
            FT5x06    | 00 00 01 31 2C 30 64                            | VALID 3@300,100
            FT5x06    | 00 48 02 00 01 10 02 00 00 8F FF 0F FE          | VALID 1@1,2 0@4095,4094 gesture 0x48
            FT5x06    | 00 00 05 C0 9: C0 15: C0 21: C0 27: 81 DF 41 0F | VALID 4@479,271
            FT5x06    | 00 00 00                                        | VALID
            FT5x06    | 00 77 00                                        | VALID gesture 0x77
            FT5x06    | 00 00 01 41 2C 00 64                            | VALID
            FT5x06    | 00 00 01 81 2C F0 64                            | VALID
            FT5x06    | 00 00 06 81 2C 00 64                            | INVALID
            FT5x06    | 00 00 FF                                        | INVALID
            FT5x06    | 40 00 01 81 2C 00 64                            | INVALID
            ILI2130   | 48 40 00 20 00 10 61: 01 00 47                  | VALID 0@8192,4096
            ILI2130   | 48 40 00 20 00 10 61: 01 00 00                  | VALID 0@8192,4096
            ILI2130   | 48 40 00 20 00 10 61: 01 00 48                  | INVALID
            ILI2130   | 48 00 00 20 00 10 49 FF 3F FF 3F 61: 02         | VALID 9@16383,16383
            ILI2130   | 48 4A 00 20 00 10 61: 01                        | VALID
            ILI2130   | 48 40 00 20 00 10 61: 0B                        | INVALID
            ILI2130   | 0C 40 00 20 00 10 61: 01                        | INVALID
            GT911     | 81 00 2C 01 64 00 18 00 00                      | VALID 0@300,100
            GT911     | 01 00 2C 01 64 00 18 00 00                      | NOT_READY
            GT911     | 80 00 2C 01 64 00 18 00 00                      | VALID
            GT911     | 86                                              | INVALID
            TWO_POINT | 00 00 02 81 2C 00 64 20 10 80 05 10 06          | VALID 0@300,100 1@5,6
            TWO_POINT | 00 00 03                                        | INVALID
            SLOTS     | 01 11: 81 2C 00 64                              | VALID 2@300,100
            SLOTS     | 00 81 2C 00 64                                  | VALID
            ODD_TOUCH | A5 FF 00 00 00 00 07 12 45 36 3C                | VALID 7@291,1110
            ODD_TOUCH | A5 FF 00 00 00 00 07 12 45 36 3D                | INVALID
            ODD_TOUCH | A5 00 10: A5                                    | VALID gesture 0x00
            ODD_TOUCH | 5A 00 10: 5A                                    | INVALID
            """)
    void decodesToTheStatedPoints(String chip, String hex, String expected) throws ReflectiveOperationException {
        byte[] bytes = new byte[Generated.type(chip).getField("REPORT_LENGTH").getInt(null)];
        int at = 0;
        for (String word : hex.split(" ", -1)) {
            if (word.endsWith(":")) {
                at = Integer.parseInt(word.replace(":", ""));
            } else {
                bytes[at++] = (byte) Integer.parseInt(word, 16);
            }
        }
        TouchReport report = chip(chip).newReport();

        chip(chip).decode(bytes, report);

        assertThat(report.toString()).isEqualTo(expected);
    }

    @Test
    void refusesAShortReport() throws ReflectiveOperationException {
        TouchChip chip = chip("FT5x06");

        assertThat(assertThrows(IllegalArgumentException.class, () -> chip.decode(new byte[9], chip.newReport())))
                .hasMessageThat()
                .contains("needs 31 bytes");
    }

    private static TouchChip chip(String name) throws ReflectiveOperationException {
        return (TouchChip) Generated.type(name).getConstructor().newInstance();
    }
}
