package org.kerf.core.plugin;

import java.util.List;
import java.util.OptionalDouble;
import org.kerf.core.geometry.Vector;

/** A value that is written either as one number or as a table of two columns. The other of the two is empty. */
public record Series(OptionalDouble number, List<Vector> rows) {}
