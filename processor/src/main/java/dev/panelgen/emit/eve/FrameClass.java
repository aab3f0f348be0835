package dev.panelgen.emit.eve;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.panelgen.emit.java.Doc;
import dev.panelgen.emit.java.Scope;
import dev.panelgen.eve.EveChannel;
import dev.panelgen.eve.EveFrame;
import dev.panelgen.spec.JavaNames;
import dev.panelgen.spec.model.EveCommand;
import dev.panelgen.spec.model.EveController;
import dev.panelgen.spec.model.EveWord;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The fluent builder, with methods for every display-list word and coprocessor command. */
final class FrameClass {
    static final String RETURNS = "this frame";

    private FrameClass() {}

    static TypeSpec of(EveController controller, ChipNames names) {
        TypeSpec.Builder type = TypeSpec.classBuilder(names.frame)
                .addJavadoc(Doc.of("Builds a frame from the " + names.chip
                                + "'s display-list words and coprocessor commands.")
                        .paragraph("Coordinates, radii and widths are in pixels, and colours are {@code 0xRRGGBB}."
                                + " An argument that is out of range is refused with an {@link"
                                + " IllegalArgumentException}, and that call adds nothing. Text is sent as UTF-8 and is"
                                + " never a format.")
                        .paragraph("Nothing is sent until the frame is shown or submitted, except by a command with a"
                                + " result: it sends all that was collected, and waits for the chip.")
                        .build())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(ClassName.get(EveFrame.class), names.frame))
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc(Doc.of("Gives a driver its builder.")
                                .param("channel", "the way to the chip")
                                .build())
                        .addParameter(EveChannel.class, "channel")
                        .addStatement("super(channel)")
                        .build());
        Scope methods = new Scope(inherited());
        for (EveWord word : controller.words()) {
            String name = methods.claim(JavaNames.member(word.heading().words()));
            type.addMethods(new WordMethods(word, controller, names).named(name));
        }
        for (EveCommand command : controller.commands()) {
            new CommandMethods(command, names).addTo(type, methods);
        }
        return type.build();
    }

    private static String[] inherited() {
        return Stream.of(EveFrame.class.getDeclaredMethods())
                .filter(method -> java.lang.reflect.Modifier.isPublic(method.getModifiers())
                        || java.lang.reflect.Modifier.isProtected(method.getModifiers()))
                .map(java.lang.reflect.Method::getName)
                .toArray(String[]::new);
    }
}
