package dev.panelgen.maven;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Copies a shipped module and its chips, and adds to their names and notes what other languages take for syntax. */
final class OddText {
    static final String CHINESE = "\u6db2\u6676";
    static final String NAME = "/../../ */ \\u000a $L $end \"q\" 'q' <script> {@x %s " + CHINESE;
    private static final String PROSE = NAME + "\n#second | `line` \\";

    private static final Path SPECS = Path.of(System.getProperty("repository.root", ".."), "specs");
    private static final Set<String> PROSE_KEYS =
            Set.of("vendor description title note notes assumed item why printed used section revision".split(" "));
    /** The maps whose keys are names that a spec is free to choose. */
    private static final Set<String> NAMING_KEYS =
            Set.of("limits errata connectors electrical timing waits arguments results header".split(" "));
    /** Commands, registers, fields, values and pins, both where they are defined and where they are used. */
    private static final Pattern CAPITALS = Pattern.compile("(?<=^|\\.)(?!\\p{XDigit}+[hH]$)[A-Z][A-Z0-9_]*(?=$|\\.)");
    /** The keys under which capitals are no name of the spec's own. */
    private static final Set<String> FIXED_KEYS = Set.of("unit io min typ max extends".split(" "));

    private final Path folder;

    OddText(Path folder) {
        this.folder = folder;
    }

    /** Returns the copy's file name. */
    String copy(String kind, String part) throws IOException {
        DumperOptions options = new DumperOptions();
        options.setSplitLines(false);
        Yaml yaml = new Yaml(options);
        String name = "odd-" + part + ".yaml";
        try (Reader in = Files.newBufferedReader(SPECS.resolve(kind + "s").resolve(part + ".yaml"));
                Writer out = Files.newBufferedWriter(folder.resolve(name))) {
            yaml.serialize(spoil(yaml.compose(in), "", kind), out);
        }
        return name;
    }

    private Node spoil(Node node, String key, String kind) throws IOException {
        if (node instanceof MappingNode map) {
            for (int i = 0; i < map.getValue().size(); i++) {
                NodeTuple entry = map.getValue().get(i);
                String name = ((ScalarNode) entry.getKeyNode()).getValue();
                Node newKey =
                        NAMING_KEYS.contains(key) ? quoted(name + NAME) : renamed((ScalarNode) entry.getKeyNode(), key);
                map.getValue().set(i, new NodeTuple(newKey, spoil(entry.getValueNode(), name, kind)));
            }
        } else if (node instanceof SequenceNode list) {
            for (int i = 0; i < list.getValue().size(); i++) {
                list.getValue().set(i, spoil(list.getValue().get(i), key, kind));
            }
        } else if (node instanceof ScalarNode scalar) {
            String text = scalar.getValue();
            if (key.equals(kind)) {
                return quoted(text + NAME);
            }
            if (key.equals("controller")) {
                return quoted(copy("controller", text));
            }
            if (PROSE_KEYS.contains(key) && !text.equals("true")) {
                return quoted(text + PROSE);
            }
            return renamed(scalar, key);
        }
        return node;
    }

    private static Node renamed(ScalarNode scalar, String key) {
        String text = scalar.getValue();
        // A data line's name gives its bit.
        boolean fixed = FIXED_KEYS.contains(key) || (key.equals("name") && text.matches("[RGB]\\d|DB?\\d+"));
        String renamed = CAPITALS.matcher(text).replaceAll("$0" + Matcher.quoteReplacement(NAME));
        return fixed || renamed.equals(text) ? scalar : quoted(renamed);
    }

    private static Node quoted(String text) {
        return new ScalarNode(Tag.STR, text, null, null, ScalarStyle.DOUBLE_QUOTED);
    }
}
