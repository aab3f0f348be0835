package dev.panelgen.maven;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the plugin's descriptor, which is what Maven knows of the goals, against docs/maven-plugin.md. */
class GoalsTest {
    private static List<MojoDescriptor> goals;

    @BeforeAll
    static void readDescriptor() throws Exception {
        try (Reader xml = Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
            goals = new PluginDescriptorBuilder()
                    .build(xml).getMojos().stream()
                            .filter(goal -> !goal.getGoal().equals("help"))
                            .toList();
        }
    }

    @Test
    void everyParameterIsDescribedAndIsThePropertyOfItsName() {
        for (MojoDescriptor goal : goals) {
            for (Parameter parameter : settable(goal)) {
                String place = goal.getGoal() + " " + parameter.getName();
                assertWithMessage(place).that(parameter.getDescription()).isNotEmpty();
                assertWithMessage(place)
                        .that(goal.getMojoConfiguration()
                                .getChild(parameter.getName())
                                .getValue())
                        .isEqualTo("${panelgen." + parameter.getName() + "}");
            }
        }
    }

    @Test
    void theTableOfParametersIsComplete() throws Exception {
        Map<String, List<String>> documented = documentedParameters();
        assertThat(documented.keySet())
                .containsExactlyElementsIn(
                        goals.stream().map(MojoDescriptor::getGoal).toList());
        for (MojoDescriptor goal : goals) {
            assertWithMessage(goal.getGoal())
                    .that(settable(goal).stream().map(Parameter::getName).toList())
                    .containsExactlyElementsIn(documented.get(goal.getGoal()));
        }
    }

    private static Map<String, List<String>> documentedParameters() throws Exception {
        String page = Files.readString(Path.of(System.getProperty("repository.root"), "docs/maven-plugin.md"));
        String section = page.substring(page.indexOf("## Parameters"), page.indexOf("## Naming specs"));
        Map<String, List<String>> documented = new HashMap<>();
        Pattern.compile("(?m)^\\| `(.+?)` \\|(.*?)\\|(.*)\\|$")
                .matcher(section)
                .results()
                .forEach(row -> {
                    List<String> names = new ArrayList<>(List.of("skip"));
                    if (!row.group(2).isBlank()) {
                        names.addAll(List.of("module", "modules", "specDirectory"));
                    }
                    Pattern.compile("`(\\w+)`")
                            .matcher(row.group(3))
                            .results()
                            .forEach(name -> names.add(name.group(1)));
                    documented.put(row.group(1), names);
                });
        return documented;
    }

    private static List<Parameter> settable(MojoDescriptor goal) {
        return goal.getParameters().stream().filter(Parameter::isEditable).toList();
    }
}
