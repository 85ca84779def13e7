package org.kerf.importers.internal.deck;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kerf.core.geometry.Vector;

/** What the steps say of one action on one member. */
final class History {
    private final boolean support;
    private final List<Setting> settings = new ArrayList<>();
    private Row removal;

    /** The value from a step on. */
    record Setting(int step, double value, Optional<Steps.Curve> amplitude) {}

    History(boolean support) {
        this.support = support;
    }

    /** Within one step loads add up, and the last support holds. A later step replaces either. */
    void set(Setting setting, Row row) {
        Setting last = settings.isEmpty() ? null : settings.get(settings.size() - 1);
        if (support && last == null && setting.step > 0) {
            throw row.error(
                    "a support that starts in a later step is not supported; hold the node from the first step");
        }
        boolean repeats = last != null && Math.max(0, last.step) == Math.max(0, setting.step);
        boolean adds = repeats && !support && removal == null;
        if (adds && !last.amplitude.equals(setting.amplitude)) {
            throw row.error("a second load here with another amplitude is not supported; join the two");
        }
        if (repeats) {
            settings.remove(last);
        }
        settings.add(
                new Setting(Math.max(0, setting.step), setting.value + (adds ? last.value : 0), setting.amplitude));
        removal = null;
    }

    /** OP=NEW takes away what earlier steps set. */
    void remove(int step, Row row) {
        if (settings.get(settings.size() - 1).step < step) {
            settings.add(new Setting(step, 0, Optional.empty()));
            removal = row;
        }
    }

    List<Setting> settings() {
        if (support && removal != null) {
            throw removal.error("OP=NEW frees a node that was held, which is not supported; hold it in every step");
        }
        return settings;
    }

    /**
     * The value against total time. Without an amplitude it ramps through a static step, and jumps in a dynamic one.
     */
    static List<Vector> table(List<Setting> settings, List<Steps.Step> steps) {
        List<Vector> rows = new ArrayList<>();
        Setting current = new Setting(-1, 0, Optional.empty());
        double reached = 0;
        for (int index = 0; index < steps.size(); index++) {
            Steps.Step step = steps.get(index);
            double end = step.start() + step.period();
            for (Setting setting : settings) {
                current = setting.step == index ? setting : current;
            }
            Setting now = current;
            if (now.amplitude
                    .filter(curve -> now.step == steps.indexOf(step) || curve.total())
                    .isPresent()) {
                Steps.Curve curve = now.amplitude.get();
                double origin = curve.total() ? 0 : step.start();
                rows.add(new Vector(step.start(), now.value * curve.at(step.start() - origin)));
                curve.rows().stream()
                        .filter(row -> origin + row.x() >= step.start() && origin + row.x() < end)
                        .forEach(row -> rows.add(new Vector(origin + row.x(), now.value * row.y())));
                reached = now.value * curve.at(end - origin);
            } else {
                double next = now.step == index ? now.value : reached;
                rows.add(new Vector(step.start(), step.isDynamic() ? next : reached));
                reached = next;
            }
            rows.add(new Vector(end, reached));
        }
        return rows.stream().distinct().toList();
    }
}
