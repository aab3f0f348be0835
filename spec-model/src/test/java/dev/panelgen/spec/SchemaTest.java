package dev.panelgen.spec;

import static com.google.common.truth.Truth.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** An independent validator holds the schema against the specs that the reader accepts and refuses. */
class SchemaTest {
    private static Schema schema;

    @BeforeAll
    static void compile() throws IOException {
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(SchemaWriter.write());
    }

    static Stream<String> catalogue() {
        return Stream.concat(Catalogue.modules().stream(), Catalogue.controllers().stream());
    }

    @Test
    void theCommittedSchemaIsTheReadersDefinitions() throws IOException {
        Committed.assertHolds(Committed.ROOT.resolve("specs/panelgen.schema.json"), SchemaWriter.write());
    }

    @ParameterizedTest
    @MethodSource("catalogue")
    void acceptsEveryShippedSpec(String name) {
        assertThat(schema.validate(Specs.shipped(name), InputFormat.YAML)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "WF24LTYAJDNN0 | width: 240          | widht: 240",
                "WF24LTYAJDNN0 | role: tearing       | role: tearring",
                "WF24LTYAJDNN0 | parallel-9:         | parallel-7:",
                "WF24LTYAJDNN0 | 'min: 66,  unit: ns' | min: 66",
                "WF24LTYAJDNN0 | inverted: true      | inverted: [true]",
                "WF50FSYBGDSGA | is: pixel-clock     | is: dot-clock",
                "ILI9341V      | 'code: 0x10, '      | ''",
                "ILI9341V      | protocol: dcs       | protocol: dsi",
                "BT815         | registers:          | registres:",
                "GT911         | protocol: i2c-touch | protocol: dcs"
            })
    void refusesWhatTheReaderRefuses(String name, String right, String wrong) {
        String spec = Specs.edited(name, right, wrong);

        assertThat(Specs.load(spec).hasErrors()).isTrue();
        assertThat(schema.validate(spec, InputFormat.YAML)).isNotEmpty();
    }

    @Test
    void aSpecThatExtendsAnotherMayLeaveOutRequiredKeys() {
        String spec =
                "{ format: 1, controller: CHIP, extends: ILI9341V, commands: { NOP: { title: Idle }, ETMOD: null } }";

        assertThat(Specs.load(spec).hasErrors()).isFalse();
        assertThat(schema.validate(spec, InputFormat.YAML)).isEmpty();
    }
}
