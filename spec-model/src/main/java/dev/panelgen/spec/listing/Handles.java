package dev.panelgen.spec.listing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Removes the arguments that only say which display is meant, as in {@code lcd_cmd(dev, 0x11)}. */
final class Handles {
    private Handles() {}

    /** All calls of a function lose the same number, so that one unknown opcode among them is not taken for a handle. */
    static List<Action> strip(List<Action> actions) {
        Map<String, List<Action.Call>> calls = new HashMap<>();
        for (Action action : actions) {
            if (action instanceof Action.Call call && !call.arguments().isEmpty()) {
                calls.computeIfAbsent(call.function(), name -> new ArrayList<>())
                        .add(call);
            }
        }
        Map<String, Integer> counts = new HashMap<>();
        calls.forEach((function, all) -> counts.put(function, count(all)));
        return actions.stream()
                .map(action ->
                        action instanceof Action.Call call && !call.arguments().isEmpty()
                                ? call.with(call.arguments()
                                        .subList(
                                                counts.getOrDefault(call.function(), 0),
                                                call.arguments().size()))
                                : action)
                .toList();
    }

    private static int count(List<Action.Call> calls) {
        int count = 0;
        while (isHandle(calls, count)) {
            count++;
        }
        return count;
    }

    private static boolean isHandle(List<Action.Call> calls, int index) {
        if (!calls.stream()
                .allMatch(call -> index < call.arguments().size() - 1
                        && call.arguments().get(index).value() instanceof Value.Unknown)) {
            return false;
        }
        List<String> texts = calls.stream()
                .map(call -> call.arguments().get(index).text())
                .distinct()
                .toList();
        if (texts.stream().anyMatch(text -> Role.of(text).writes() || text.matches("(?i).*(addr|val|buf|opcode).*"))) {
            return false;
        }
        return texts.stream().allMatch(text -> text.matches("&.*|[a-z_][\\w.>-]*"))
                || (texts.size() == 1 && calls.size() >= 3);
    }
}
