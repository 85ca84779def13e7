package org.kerf.formats;

import java.util.List;

/**
 * The stored fields of a run, with what it takes to show them all alike.
 *
 * @param peak the step with the most stress, whose colours suit all
 * @param displacement the largest in any step, which sets the magnification
 */
public record Film(List<StoredRun.Step> steps, int peak, double displacement) {}
