package dev.panelgen.spec;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.panelgen.spec.shape.EitherShape;
import dev.panelgen.spec.shape.Key;
import dev.panelgen.spec.shape.KeyedShape;
import dev.panelgen.spec.shape.ListShape;
import dev.panelgen.spec.shape.ObjectShape;
import dev.panelgen.spec.shape.ScalarShape;
import dev.panelgen.spec.shape.Shape;
import dev.panelgen.spec.shape.TableShape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes the JSON Schema from the reader's definitions. A spec that extends another may leave out any key, so which keys
 * are required is a second, sparse schema that applies only to the others.
 */
final class SchemaWriter {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final ObjectNode definitions = object();
    private final Map<JsonNode, String> names = new HashMap<>();

    static String write() throws JsonProcessingException {
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        return JSON.writer(layout).writeValueAsString(new SchemaWriter().root()) + "\n";
    }

    private ObjectNode root() {
        ObjectNode root = object().put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "panelgen spec")
                .put("description", "A display module, a display controller or a touch chip.")
                .put("type", "object");
        ObjectNode controller = object();
        ArrayNode byProtocol = controller.putArray("allOf");
        ObjectNode inherited = object();
        ArrayNode anyProtocol = inherited.putArray("anyOf");
        Formats.controllersByProtocol().forEach((protocol, shape) -> {
            ObjectNode test = requiring("protocol");
            test.putObject("properties").putObject("protocol").put("const", protocol);
            byProtocol.add(when(test, file(shape)));
            anyProtocol.add(of(shape));
        });
        byProtocol.add(when(object().set("not", requiring("protocol")), inherited));
        ArrayNode protocols =
                controller.putObject("properties").putObject("protocol").putArray("enum");
        Formats.controllersByProtocol().keySet().forEach(protocols::add);

        // An empty file is offered a module's keys, since that is what most authors write.
        ObjectNode isController = requiring("controller");
        isController
                .putObject("not")
                .putArray("anyOf")
                .add(requiring("module"))
                .add(requiring("panel"))
                .add(requiring("init"));
        root.setAll(when(isController, controller));
        root.set("else", file(Formats.module()));
        return root.set("definitions", definitions);
    }

    private ObjectNode file(ObjectShape<?> shape) {
        ObjectNode file = object();
        file.putArray("allOf").add(of(shape)).add(when(object().set("not", requiring("extends")), required(shape)));
        return file;
    }

    private ObjectNode of(Shape<?> any) {
        Shape<?> shape = Formats.plain(any);
        if (shape instanceof ScalarShape<?> scalar) {
            return scalar(scalar.choices());
        } else if (shape instanceof ListShape<?> list) {
            return typed("array").set("items", of(list.item()));
        } else if (shape instanceof TableShape<?> table) {
            return table(table);
        } else if (shape instanceof KeyedShape<?, ?> keyed) {
            return of(keyed.value());
        } else if (shape instanceof ObjectShape<?> mapping) {
            return define(mapping);
        } else if (shape instanceof EitherShape<?> either) {
            ObjectNode node = object();
            node.putArray("anyOf").add(of(either.first())).add(of(either.second()));
            return node;
        }
        return object().put("type", "null");
    }

    /** An editor's YAML parser may take a spelling for a number or a truth value, where the reader keeps its text. */
    private static ObjectNode scalar(List<String> choices) {
        if (choices.isEmpty()) {
            return typed("string", "number", "boolean");
        }
        if (choices.equals(List.of("true", "false"))) {
            return typed("boolean");
        }
        ObjectNode node = object();
        ArrayNode values = node.putArray("enum");
        choices.forEach(values::add);
        values.addNull();
        return node;
    }

    private ObjectNode table(TableShape<?> table) {
        ObjectNode node = typed("object");
        if (Formats.plain(table.value()) instanceof KeyedShape<?, ?> keyed
                && Formats.plain(keyed.key()) instanceof ScalarShape<?> key
                && !key.choices().isEmpty()) {
            ObjectNode properties = node.putObject("properties");
            key.choices().forEach(name -> properties.set(name, of(keyed.value())));
            return node.put("additionalProperties", false);
        }
        return node.set("additionalProperties", of(table.value()));
    }

    private ObjectNode define(ObjectShape<?> shape) {
        ObjectNode node = typed("object");
        ObjectNode properties = node.putObject("properties");
        shape.keys().forEach(key -> properties.set(key.name(), described(key, key.shape())));
        shape.others()
                .ifPresentOrElse(
                        others -> node.set(
                                "additionalProperties", described(others, ((TableShape<?>) others.shape()).value())),
                        () -> node.put("additionalProperties", false));
        String name =
                names.computeIfAbsent(node, unseen -> unusedName(shape.title().replace(' ', '-')));
        definitions.set(name, node);
        return object().put("$ref", "#/definitions/" + name);
    }

    private String unusedName(String title) {
        String name = title;
        for (int number = 2; definitions.has(name); number++) {
            name = title + "-" + number;
        }
        return name;
    }

    private ObjectNode described(Key<?> key, Shape<?> shape) {
        ObjectNode node = object().put("description", key.description());
        ObjectNode value = of(shape);
        // In draft 7 a reference hides whatever stands beside it.
        if (value.has("$ref")) {
            node.putArray("allOf").add(value);
            return node;
        }
        return node.setAll(value);
    }

    /** Returns just the required keys at every depth; an empty schema where there are none. */
    private static ObjectNode required(Shape<?> any) {
        Shape<?> shape = Formats.plain(any);
        ObjectNode node = object();
        if (shape instanceof ListShape<?> list) {
            setUnlessEmpty(node, "items", required(list.item()));
        } else if (shape instanceof TableShape<?> table) {
            setUnlessEmpty(node, "additionalProperties", required(table.value()));
        } else if (shape instanceof KeyedShape<?, ?> keyed) {
            return required(keyed.value());
        } else if (shape instanceof EitherShape<?> either) {
            // The two are different kinds of YAML, so their keywords never meet.
            return required(either.first()).setAll(required(either.second()));
        } else if (shape instanceof ObjectShape<?> mapping) {
            ArrayNode needed = JSON.createArrayNode();
            ObjectNode properties = object();
            for (Key<?> key : mapping.keys()) {
                if (key.required()) {
                    needed.add(key.name());
                }
                ObjectNode inner = required(key.shape());
                if (!inner.isEmpty() || mapping.others().isPresent()) {
                    properties.set(key.name(), inner);
                }
            }
            setUnlessEmpty(node, "required", needed);
            setUnlessEmpty(node, "properties", properties);
            mapping.others().ifPresent(others -> node.setAll(required(others.shape())));
        }
        return node;
    }

    private static void setUnlessEmpty(ObjectNode node, String keyword, JsonNode value) {
        if (!value.isEmpty()) {
            node.set(keyword, value);
        }
    }

    /** Null is allowed everywhere: it leaves a key out, or removes an inherited one. */
    private static ObjectNode typed(String... types) {
        ObjectNode node = object();
        ArrayNode list = node.putArray("type");
        List.of(types).forEach(list::add);
        list.add("null");
        return node;
    }

    private static ObjectNode when(ObjectNode condition, ObjectNode schema) {
        return object().<ObjectNode>set("if", condition).set("then", schema);
    }

    private static ObjectNode requiring(String key) {
        ObjectNode node = object();
        node.putArray("required").add(key);
        return node;
    }

    private static ObjectNode object() {
        return JSON.createObjectNode();
    }
}
