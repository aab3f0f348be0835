package dev.panelgen;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks the annotation processor for a module's driver, in the package of the annotated element.
 *
 * <pre>{@code
 * @GenerateDriver(value = "WF24LTYAJDNN0", spiClock = "8 MHz")
 * class Kiosk {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.TYPE, ElementType.PACKAGE})
@Repeatable(GenerateDriver.List.class)
public @interface GenerateDriver {
    /** {@return a catalogue name, or the path of a YAML spec among the project's resources} */
    String value();

    /** {@return the driver's default SPI clock for writing, with its unit; if empty, the fastest allowed} */
    String spiClock() default "";

    /** {@return a waiver that lets that clock exceed its rating, as {@code "twc: works on our boards"}; if empty, none} */
    String waive() default "";

    /** Holds several requests on one element. */
    @Documented
    @Retention(RetentionPolicy.SOURCE)
    @Target({ElementType.TYPE, ElementType.PACKAGE})
    @interface List {
        /** {@return the requests} */
        GenerateDriver[] value();
    }
}
