package dev.panelgen.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import dev.panelgen.bus.HostInterface;
import dev.panelgen.spec.JavaNames;
import javax.lang.model.element.Modifier;

/** What the wirings of all families have in common. */
public final class WiringCode {
    private WiringCode() {}

    /** {@return the method by which a wiring makes its driver} */
    public static MethodSpec newDriver(ClassName driver) {
        return MethodSpec.methodBuilder("newDriver")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(driver)
                .addStatement("return new $T(this)", driver)
                .build();
    }

    /** {@return the words of an interface's factories and classes: {@code spi-4wire} gives {@code spi4Wire}} */
    public static String words(HostInterface hostInterface) {
        return hostInterface.toString().replace("wire", " wire");
    }

    /** {@return the name of the factory for an interface, on a driver and on its checker} */
    public static String factoryName(HostInterface hostInterface) {
        return JavaNames.member(words(hostInterface));
    }
}
