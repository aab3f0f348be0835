package dev.panelgen.simulator.benchmark;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.Random;

/** Draws the scenes, anti-aliased and over a gradient, so that no change is smaller than it is in a real program. */
final class Painter {
    private final Graphics2D graphics;
    private final int width;
    private final int height;
    private final int side;

    Painter(Graphics2D graphics, int width, int height) {
        this.graphics = graphics;
        this.width = width;
        this.height = height;
        side = Math.min(width, height);
        graphics.setPaint(new GradientPaint(0, 0, new Color(0x102040), width, height, new Color(0x406080)));
        graphics.fillRect(0, 0, width, height);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    }

    void corners(int step) {
        graphics.setColor(step == 0 ? Color.WHITE : Color.RED);
        graphics.fillRect(0, 0, 1, 1);
        graphics.fillRect(width - 1, height - 1, 1, 1);
    }

    void clock(int step) {
        double x = width / 2.0;
        double y = height / 2.0;
        double radius = side * 0.46;
        dial(x, y, radius);
        hand(x, y, radius * 0.5, 305, 6, Color.BLACK);
        hand(x, y, radius * 0.8, 200, 4, Color.BLACK);
        // Around the diagonal, where a hand is hardest to cover with rectangles.
        hand(x, y, radius * 0.9, 6 * (3 + step), 2, Color.RED);
    }

    void gauges(int step) {
        gauge(width * 0.3, height * 0.25, -60 + 10 * step);
        gauge(width * 0.7, height * 0.75, 100 - 10 * step);
    }

    void progressBar(int step) {
        int length = width * 5 / 6;
        graphics.setColor(Color.DARK_GRAY);
        graphics.fillRoundRect(width / 12, height / 2, length, side / 10, 8, 8);
        graphics.setColor(Color.GREEN);
        graphics.fillRoundRect(width / 12, height / 2, length * (6 + step) / 20, side / 10, 8, 8);
    }

    void cursor(int step) {
        graphics.translate(width * (1 + step) / 12, height * (1 + step) / 12);
        graphics.setColor(Color.WHITE);
        graphics.fillPolygon(new int[] {0, 12, 7, 10, 7, 4, 0}, new int[] {0, 12, 12, 18, 19, 13, 17}, 7);
    }

    void noise(int step) {
        int[] pixels = new Random(1).ints((long) width * height).toArray();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = step == 0 ? pixels[i] : ~pixels[i];
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        graphics.drawImage(image, 0, 0, null);
    }

    private void gauge(double x, double y, int degrees) {
        dial(x, y, side * 0.25);
        hand(x, y, side * 0.22, degrees, 3, Color.RED);
    }

    private void dial(double x, double y, double radius) {
        graphics.setColor(Color.WHITE);
        graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    private void hand(double x, double y, double length, int degrees, int thickness, Color color) {
        double angle = Math.toRadians(degrees);
        graphics.setColor(color);
        graphics.setStroke(new BasicStroke(thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(new Line2D.Double(x, y, x + length * Math.sin(angle), y - length * Math.cos(angle)));
    }
}
