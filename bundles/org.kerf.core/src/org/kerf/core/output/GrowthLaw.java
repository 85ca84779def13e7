package org.kerf.core.output;

/** How fast a crack grows in fatigue. Contributed through the extension point {@code org.kerf.core.growthLaws}. */
public interface GrowthLaw {
    /** The advance in one cycle whose peak has this equivalent stress intensity factor; zero below a threshold. */
    double rate(double peak);

    /** The factor at which the crack runs without further cycles. */
    default double toughness() {
        return Double.POSITIVE_INFINITY;
    }
}
