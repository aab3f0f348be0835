package dev.panelgen.spec.listing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds which calls send commands and which send data where no name says so. Each way of reading them is held against
 * the controller's opcodes and parameter counts, and is taken only if it fits and no other does.
 */
final class Inference {
    private static final int MOST_CANDIDATES = 6;
    private static final int LEAST_RIGHT = 3;

    private final List<Action.Call> calls;
    private final Commands commands;

    /** The calls of a function; or, where one of its two arguments is a flag, those with one value of it. */
    record Channel(String function, int flagIndex, String flag) {
        boolean carries(Action.Call call) {
            return call.function().equals(function)
                    && !call.arguments().isEmpty()
                    && (flagIndex < 0 || flagOf(call, flagIndex).equals(flag));
        }

        List<Operand> values(Action.Call call) {
            return flagIndex < 0 ? call.arguments() : List.of(call.arguments().get(1 - flagIndex));
        }

        @Override
        public String toString() {
            return function + (flagIndex < 0 ? "()" : flagIndex == 0 ? "(" + flag + ", ...)" : "(..., " + flag + ")");
        }
    }

    /** The roles that channels are given, beside those which names give. */
    record Reading(Map<Channel, Role> roles) {
        Role roleOf(Action.Call call) {
            return channelOf(call)
                    .map(roles::get)
                    .orElseGet(() -> call.arguments().isEmpty() ? Role.UNTOLD : Role.of(call.function()));
        }

        List<Operand> values(Action.Call call) {
            return channelOf(call).map(channel -> channel.values(call)).orElse(call.arguments());
        }

        private Optional<Channel> channelOf(Action.Call call) {
            return roles.keySet().stream()
                    .filter(channel -> channel.carries(call))
                    .findFirst();
        }
    }

    private record Score(Reading reading, int right, int wrong, int all) {
        boolean fits() {
            return right >= LEAST_RIGHT && right * 2 > all && wrong * 6 <= all;
        }
    }

    private Inference(List<Action.Call> calls, Commands commands) {
        this.calls = calls;
        this.commands = commands;
    }

    static Reading read(List<Action.Call> calls, Commands commands, Report report) {
        return new Inference(calls, commands).choose(report);
    }

    private Reading choose(Report report) {
        Reading byNames = new Reading(Map.of());
        List<Reading> readings = new ArrayList<>();
        List<Channel> plain = new ArrayList<>();
        for (List<Action.Call> ofOne : candidates()) {
            for (int index = 0; index < 2; index++) {
                List<Channel> flagged = flagged(ofOne, index);
                if (flagged.size() == 2) {
                    Reading one = pair(flagged.get(0), flagged.get(1));
                    Reading other = pair(flagged.get(1), flagged.get(0));
                    if (isNamed(flagged.get(0), flagged.get(1)) || isNamed(flagged.get(1), flagged.get(0))) {
                        return isNamed(flagged.get(0), flagged.get(1)) ? one : other;
                    }
                    readings.addAll(List.of(one, other));
                }
            }
            if (Role.of(ofOne.get(0).function()) == Role.UNTOLD) {
                plain.add(new Channel(ofOne.get(0).function(), -1, ""));
            }
        }
        boolean hasCommands = calls.stream().map(byNames::roleOf).anyMatch(Role::sendsCommand);
        for (Channel channel : plain) {
            readings.add(new Reading(Map.of(channel, hasCommands ? Role.DATA : Role.COMMAND)));
            plain.stream()
                    .filter(other -> !hasCommands && !other.equals(channel))
                    .forEach(other -> readings.add(pair(channel, other)));
        }
        Score named = score(byNames);
        List<Score> fitting = readings.stream()
                .map(this::score)
                .filter(score ->
                        score.fits() && score.right > named.right && (!hasCommands || score.wrong < named.wrong))
                .toList();
        int fewest = fitting.stream().mapToInt(Score::wrong).min().orElse(0);
        fitting = fitting.stream().filter(score -> score.wrong == fewest).toList();
        if (fitting.size() != 1) {
            return byNames;
        }
        Score best = fitting.get(0);
        best.reading.roles.forEach((channel, role) -> report.inferred(
                calls.stream()
                        .filter(channel::carries)
                        .findFirst()
                        .orElseThrow()
                        .name(),
                channel + " is taken to send " + (role == Role.DATA ? "data" : "commands") + ": read so, " + best.right
                        + " of " + best.all + " commands are the controller's and have the right length",
                "check that against the function's code"));
        return best.reading;
    }

    /** Returns the calls of the most used functions that may send something. */
    private List<List<Action.Call>> candidates() {
        Map<String, List<Action.Call>> byFunction = new LinkedHashMap<>();
        calls.stream()
                .filter(call -> !call.arguments().isEmpty())
                .forEach(call -> byFunction
                        .computeIfAbsent(call.function(), name -> new ArrayList<>())
                        .add(call));
        return byFunction.values().stream()
                .filter(ofOne -> Role.of(ofOne.get(0).function()) != Role.OTHER)
                .sorted(Comparator.comparing(ofOne -> -ofOne.size()))
                .limit(MOST_CANDIDATES)
                .toList();
    }

    private static List<Channel> flagged(List<Action.Call> ofOne, int index) {
        return ofOne.stream().allMatch(call -> call.arguments().size() == 2)
                ? ofOne.stream()
                        .map(call -> new Channel(call.function(), index, flagOf(call, index)))
                        .distinct()
                        .toList()
                : List.of();
    }

    private static String flagOf(Action.Call call, int index) {
        Operand flag = call.arguments().get(index);
        return flag.first().written().matches("[A-Za-z_]\\w*") ? flag.first().written() : flag.text();
    }

    private static boolean isNamed(Channel command, Channel data) {
        return Role.of(command.flag) == Role.COMMAND && Role.of(data.flag) == Role.DATA;
    }

    private static Reading pair(Channel command, Channel data) {
        return new Reading(Map.of(command, Role.COMMAND, data, Role.DATA));
    }

    private Score score(Reading reading) {
        Map<Commands.Fit, Integer> fits = new HashMap<>();
        int all = 0;
        int parameters = 0;
        // Backwards, so that a command's data has been counted when it is reached.
        for (int i = calls.size() - 1; i >= 0; i--) {
            Action.Call call = calls.get(i);
            Role role = reading.roleOf(call);
            if (!role.writes()) {
                continue;
            }
            List<Operand> values = reading.values(call);
            List<Operand> data = role == Role.DATA ? values : values.subList(1, values.size());
            parameters += data.stream()
                            .filter(Operand::isArray)
                            .findFirst()
                            .map(array -> ((Value.Array) array.value()).items().size())
                            .orElse(data.stream().anyMatch(Operand::isNull) ? 0 : data.size())
                    * Role.bytesPerValue(call.function());
            if (role != Role.DATA) {
                int count = parameters;
                fits.merge(
                        values.get(0)
                                .value()
                                .number()
                                .map(opcode -> commands.fit(opcode, count))
                                .orElse(Commands.Fit.UNLISTED),
                        1,
                        Integer::sum);
                all++;
                parameters = 0;
            }
        }
        boolean startsWithData = parameters > 0;
        return new Score(
                reading,
                startsWithData ? 0 : fits.getOrDefault(Commands.Fit.RIGHT, 0),
                fits.getOrDefault(Commands.Fit.WRONG, 0),
                all);
    }
}
