package dev.panelgen.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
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
}
