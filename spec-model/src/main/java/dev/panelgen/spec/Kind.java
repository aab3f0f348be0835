package dev.panelgen.spec;

import dev.panelgen.spec.diagnostic.Code;
import dev.panelgen.spec.diagnostic.Findings;
import dev.panelgen.spec.diagnostic.Spelling;
import dev.panelgen.spec.yaml.Node;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The two kinds of spec file, and how a name finds one. */
enum Kind {
    MODULE("module"),
    CONTROLLER("controller");

    private final String key;

    Kind(String key) {
        this.key = key;
    }

    /** A module names its controller too, so a file is a controller's only if nothing in it speaks of a module. */
    static Kind of(Node.Mapping root) {
        boolean ofModule = Stream.of("module", "panel", "init")
                .anyMatch(name -> root.get(name).isPresent());
        return !ofModule && root.get("controller").isPresent() ? CONTROLLER : MODULE;
    }

    /** Returns the key that holds the part's name. */
    String key() {
        return key;
    }

    /** Looks beside each of the files, and then in the catalogue. A file never finds itself by its bare name. */
    Optional<SpecFile> find(Node.Scalar reference, List<SpecFile> beside, Findings findings) {
        String name = reference.text();
        boolean isPath = SpecFile.isSpecName(name);
        Optional<SpecFile> found = beside.stream()
                .flatMap(file -> (isPath ? Stream.of(name) : candidates(name))
                        .flatMap(path -> file.sibling(path).stream())
                        .filter(sibling -> isPath || !sibling.name().equals(file.name())))
                .findFirst()
                .or(() -> this == MODULE ? Catalogue.module(name) : Catalogue.controller(name));
        if (found.isEmpty() && isPath) {
            findings.add(
                    reference.position(),
                    Code.UNREADABLE_FILE,
                    "there is no file '" + name + "'",
                    "give its path from the folder of this spec");
        } else if (found.isEmpty()) {
            findings.add(
                    reference.position(),
                    Code.UNKNOWN_NAME,
                    "no " + key + " '" + name + "' is in the catalogue, and no " + name + ".yaml is beside this spec",
                    Spelling.advice(name, this == MODULE ? Catalogue.modules() : Catalogue.controllers()));
        }
        return found;
    }

    private Stream<String> candidates(String name) {
        return Stream.of("", key + "s/", "../" + key + "s/")
                .flatMap(folder -> Stream.of(".yaml", ".yml", ".YAML", ".YML", ".Yaml", ".Yml")
                        .map(suffix -> folder + name + suffix));
    }
}
