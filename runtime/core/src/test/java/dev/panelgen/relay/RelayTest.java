package dev.panelgen.relay;

import static com.google.common.truth.Truth.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelayTest {
    /** A default that is added to a bus would otherwise hide the answer of the bus behind, with no compiler error. */
    @ParameterizedTest
    @ValueSource(classes = {Relay.class, SpiRelay.class, I2cRelay.class})
    void noDefaultOfABusIsLeftStanding(Class<?> relay) {
        assertThat(Arrays.stream(relay.getMethods())
                        .filter(Method::isDefault)
                        .filter(method -> !Relay.class.isAssignableFrom(method.getDeclaringClass())))
                .isEmpty();
    }
}
