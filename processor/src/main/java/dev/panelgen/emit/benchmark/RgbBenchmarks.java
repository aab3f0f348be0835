package dev.panelgen.emit.benchmark;

import com.palantir.javapoet.CodeBlock;
import dev.panelgen.rgb.PixelLayout;
import dev.panelgen.spec.model.PinRole;
import dev.panelgen.spec.model.RgbModule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A frame into the framebuffer of a bare panel, in each layout that hosts use. */
record RgbBenchmarks(RgbModule module, Harness harness) implements Family {
    private static final List<String> LAYOUTS = List.of("XRGB8888", "ARGB8888", "RGB888", "RGB565");

    @Override
    public void addBenchmarks() {
        Map<String, CodeBlock> openers = new LinkedHashMap<>();
        LAYOUTS.forEach(layout -> openers.put(layout, open(layout, "rig")));
        harness.addScreen("layout", "How the framebuffer stores a pixel.", "framebuffer:/dev/fb0+disp:none", openers);
        harness.addCall(
                "framebufferFrame",
                "Copies a whole frame of RGB ints into the framebuffer.",
                "screen.display.draw(screen.noise.frame())");
        harness.addChangedPixels();
    }

    @Override
    public CodeBlock openOn(String rig) {
        return open(LAYOUTS.get(0), rig);
    }

    private CodeBlock open(String layout, String rig) {
        return CodeBlock.of(
                "$T.rgb($L.framebuffer($T.PANEL, $T.$L)$L$L).open()",
                harness.driver,
                rig,
                harness.driver,
                PixelLayout.class,
                layout,
                module.hasPin(PinRole.RGB_DISP) ? ", " + rig + ".pin(\"disp\")" : "",
                module.hasPin(PinRole.RESET) ? ", " + rig + ".pin(\"reset\")" : "");
    }
}
