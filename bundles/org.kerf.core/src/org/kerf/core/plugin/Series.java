package org.kerf.core.plugin;

import java.util.List;
import org.kerf.core.geometry.Vector;
import java.util.OptionalDouble;
/** A value that is written either as one number or as a table of two columns. The other of the two is empty. */
public record Series(OptionalDouble number, List<Vector> rows) {}
