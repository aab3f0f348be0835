package dev.panelgen.simulator.touch;

import dev.panelgen.display.Size;
import dev.panelgen.simulator.touch.Contact.Phase;
import dev.panelgen.touch.TouchPanel;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The fingers on the glass, and the faults that are to spoil their reports. */
final class Sensor {
    private final TouchPanel panel;
    private final int points;
    private final int ids;
    private final Map<Integer, Contact> touching = new LinkedHashMap<>();
    private final Map<Integer, Contact> lifted = new LinkedHashMap<>();
    private final Set<Integer> tapping = new HashSet<>();
    private final Map<TouchFault, Integer> faults = new EnumMap<>(TouchFault.class);
    private boolean unread;

    Sensor(TouchPanel panel, int points, int ids) {
        this.panel = panel;
        this.points = points;
        this.ids = ids;
    }

    int points() {
        return points;
    }

    boolean isTouched() {
        return !touching.isEmpty();
    }

    /** Whether something has happened that no sound report has told yet. */
    boolean isUnread() {
        return unread;
    }

    void markUnread() {
        unread = true;
    }

    void press(int id, int x, int y, boolean liftOnceRead) {
        if (id < 0 || id >= ids) {
            throw new IllegalArgumentException(
                    "the " + panel.controller() + " has finger ids 0 to " + (ids - 1) + ", not " + id);
        }
        Contact contact = locate(new Contact(id, 0, 0, Phase.PUT_DOWN), x, y);
        if (touching.containsKey(id)) {
            throw new IllegalStateException("finger " + id + " is already down: drag it, or lift it first");
        }
        if (touching.size() == points) {
            throw new IllegalStateException("the " + panel.controller() + " tracks at most " + points + " fingers");
        }
        touching.put(id, contact);
        lifted.remove(id);
        if (liftOnceRead) {
            tapping.add(id);
        }
        unread = true;
    }

    void drag(int id, int x, int y) {
        touching.put(id, locate(down(id), x, y));
        unread = true;
    }

    void lift(int id) {
        Contact contact = down(id);
        touching.remove(id);
        tapping.remove(id);
        if (!strikes(TouchFault.MISSING_LIFT)) {
            lifted.put(id, contact.in(Phase.LIFTED));
        }
        unread = true;
    }

    /** A chip that starts knows nothing of earlier lifts, and finds the fingers on it anew. */
    void restart() {
        lifted.clear();
        touching.replaceAll((id, contact) -> contact.in(Phase.PUT_DOWN));
        unread = isTouched();
    }

    void plan(TouchFault fault, int times) {
        faults.merge(fault, times, (a, b) -> (int) Math.min(Integer.MAX_VALUE, (long) a + b));
    }

    void cancelFaults() {
        faults.clear();
    }

    /** Uses up one planned fault of that kind, if there is one. */
    boolean strikes(TouchFault fault) {
        boolean planned = faults.containsKey(fault);
        faults.computeIfPresent(fault, (key, left) -> left == 1 ? null : left - 1);
        return planned;
    }

    /** Makes the next report. One that is spoiled leaves the news for the report after it. */
    Report scan() {
        List<Contact> contacts = new ArrayList<>(touching.values());
        Size range = panel.range();
        boolean duplicate = isTouched() && contacts.size() < points && strikes(TouchFault.DUPLICATE_ID);
        if (duplicate) {
            Contact first = contacts.get(0);
            contacts.add(first.at((first.x() + range.width() / 2) % range.width(), first.y()));
        }
        boolean outside = strikes(TouchFault.OUT_OF_RANGE);
        if (outside) {
            Contact first = contacts.isEmpty() ? new Contact(0, 0, 0, Phase.PUT_DOWN) : contacts.remove(0);
            contacts.add(0, first.at(range.width(), range.height()));
        }
        lifted.values().stream().limit(points - contacts.size()).forEach(contacts::add);
        Report report = new Report(contacts, strikes(TouchFault.ALL_ONES), strikes(TouchFault.IMPOSSIBLE_COUNT));
        unread = duplicate || outside || report.allOnes() || report.impossibleCount();
        if (!unread) {
            lifted.clear();
            touching.replaceAll((id, contact) -> contact.in(Phase.HELD));
            List.copyOf(tapping).forEach(this::lift);
        }
        return report;
    }

    private Contact down(int id) {
        Contact contact = touching.get(id);
        if (contact == null) {
            throw new IllegalStateException("finger " + id + " is not down: press it first");
        }
        return contact;
    }

    private Contact locate(Contact contact, int x, int y) {
        Size screen = panel.screen();
        if (x < 0 || y < 0 || x >= screen.width() || y >= screen.height()) {
            throw new IllegalArgumentException(
                    "(" + x + ", " + y + ") is not on the " + screen + " glass of the " + panel.module());
        }
        boolean swapped = panel.swapped();
        Size glass = swapped ? screen.swapped() : screen;
        return contact.at(
                raw(swapped ? y : x, glass.width(), panel.range().width(), panel.mirrorX()),
                raw(swapped ? x : y, glass.height(), panel.range().height(), panel.mirrorY()));
    }

    /** The middle one of the values for which {@code raw * pixels / range} is that pixel. */
    private static int raw(long pixel, int pixels, int range, boolean mirrored) {
        long first = (pixel * range + pixels - 1) / pixels;
        long last = ((pixel + 1) * range + pixels - 1) / pixels - 1;
        int raw = (int) ((first + last) / 2);
        return mirrored ? range - 1 - raw : raw;
    }
}
