package org.kerf.procedures.internal;

import org.kerf.core.plugin.Arguments;
import org.kerf.numerics.Vectors;

/**
 * Newmark's rule with the α of Hilber, Hughes and Taylor (1977), in the form of Arnold and Brüls (2007): the equation
 * of motion holds at the end of each step, so reactions and K see the true acceleration.
 */
record Newmark(double alpha, double beta, double gamma) {
    /**
     * The rates at one instant.
     *
     * @param lagging the acceleration that the rule integrates; the true one unless α is set
     */
    record Rates(double[] velocity, double[] acceleration, double[] lagging) {}

    /** Stills the ringing that would make false plastic flow. */
    static final double FOR_FLOW = -0.3;

    static boolean isGiven(Arguments arguments) {
        return arguments.has("alpha") || arguments.has("beta") || arguments.has("gamma");
    }

    /** Takes the α for a model that names no rule. */
    static Newmark of(Arguments arguments, double usual) {
        double alpha = arguments.optional("alpha", Double.class).orElse(isGiven(arguments) ? 0 : usual);
        if (alpha != 0 && (arguments.has("beta") || arguments.has("gamma"))) {
            throw arguments.error("alpha", "alpha sets beta and gamma; give either it or them");
        }
        double gamma = arguments.optional("gamma", Double.class).orElse(0.5 - alpha);
        return new Newmark(alpha, arguments.optional("beta", Double.class).orElse(Math.pow(gamma + 0.5, 2) / 4), gamma);
    }

    /** The largest product of frequency and step that stays bounded. */
    double stabilityLimit() {
        return 2 * beta >= gamma ? Double.POSITIVE_INFINITY : 1 / Math.sqrt(gamma / 2 - beta);
    }

    /** The derivative of the new acceleration by the new displacement. */
    double accelerationSlope(double step) {
        return 1 / ((1 + alpha) * beta * step * step);
    }

    double velocitySlope(double step) {
        return gamma / (beta * step);
    }

    /** The rates after a step in which nothing moved. */
    Rates unmoved(Rates before, double step) {
        int count = before.velocity.length;
        double[] lagging = new double[count];
        Rates after = new Rates(new double[count], alpha == 0 ? lagging : new double[count], lagging);
        double byVelocity = -1 / (beta * step);
        double byLagging = 1 - 0.5 / beta;
        double early = step * (1 - gamma);
        double late = step * gamma;
        double[] velocity = after.velocity;
        double[] speed = before.velocity;
        double[] lagged = before.lagging;
        for (int i = 0; i < count; i++) {
            lagging[i] = byVelocity * speed[i] + byLagging * lagged[i];
            velocity[i] = speed[i] + early * lagged[i] + late * lagging[i];
        }
        for (int i = 0; alpha != 0 && i < count; i++) {
            after.acceleration[i] = (lagging[i] + alpha * before.acceleration[i]) / (1 + alpha);
        }
        return after;
    }

    /** The rates after a step from one displacement to another. It makes them of the arrays of the unmoved ones. */
    Rates moved(Rates before, Rates unmoved, double[] from, double[] to, double step) {
        double[] velocity = unmoved.velocity;
        double[] acceleration = unmoved.acceleration;
        double velocitySlope = velocitySlope(step);
        double accelerationSlope = accelerationSlope(step);
        for (int i = 0; i < to.length; i++) {
            double change = to[i] - from[i];
            velocity[i] += velocitySlope * change;
            acceleration[i] += accelerationSlope * change;
        }
        return new Rates(
                velocity,
                acceleration,
                alpha == 0
                        ? acceleration
                        : Vectors.sum(acceleration, alpha, Vectors.sum(acceleration, -1, before.acceleration)));
    }
}
