package dev.panelgen.examples.benchmarks;

import dev.panelgen.display.Display;
import dev.panelgen.simulator.benchmark.Animation;
import java.awt.Rectangle;
import java.util.IdentityHashMap;

/** The usual way to send less: draws the one rectangle around all that differs between two frames. */
final class BoundingBoxes {
    private final Animation animation;
    private final int width;

    /** By the frames before and after. An animation repeats its arrays, so each box is found once. */
    private final IdentityHashMap<int[], IdentityHashMap<int[], Rectangle>> known = new IdentityHashMap<>();

    BoundingBoxes(Animation animation, int width) {
        this.animation = animation;
        this.width = width;
    }

    void drawNext(Display display) {
        int[] before = animation.frame();
        int[] after = animation.next();
        IdentityHashMap<int[], Rectangle> boxes = known.computeIfAbsent(before, unused -> new IdentityHashMap<>());
        Rectangle box = boxes.get(after);
        if (box == null) {
            box = around(before, after);
            boxes.put(after, box);
        }
        if (!box.isEmpty()) {
            display.draw(after, box.y * width + box.x, width, box.x, box.y, box.width, box.height);
        }
    }

    private Rectangle around(int[] before, int[] after) {
        // A rectangle of negative size does not exist yet, and adding to it makes it what is added.
        Rectangle box = new Rectangle(0, 0, -1, -1);
        for (int i = 0; i < after.length; i++) {
            if (before[i] != after[i]) {
                box.add(new Rectangle(i % width, i / width, 1, 1));
            }
        }
        return box;
    }
}
