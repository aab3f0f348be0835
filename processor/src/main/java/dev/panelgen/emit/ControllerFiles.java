package dev.panelgen.emit;

import dev.panelgen.spec.model.Controller;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The controllers' files that have been emitted so far. They are most of the work, and many modules share them. */
public final class ControllerFiles {
    /** By identity: a loader reads each controller once, and comparing two would walk all their tables. */
    private final IdentityHashMap<Controller, Map<String, List<GeneratedFile>>> emitted = new IdentityHashMap<>();

    /** Starts with none. */
    public ControllerFiles() {}

    List<GeneratedFile> of(Controller controller, String packageName, Supplier<List<GeneratedFile>> emitter) {
        return emitted.computeIfAbsent(controller, chip -> new HashMap<>())
                .computeIfAbsent(packageName, name -> emitter.get());
    }
}
