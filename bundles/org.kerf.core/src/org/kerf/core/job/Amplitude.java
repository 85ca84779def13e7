package org.kerf.core.job;

/** The factor on a load or a support at each time. */
@FunctionalInterface
public interface Amplitude {
    double at(double time);
}
