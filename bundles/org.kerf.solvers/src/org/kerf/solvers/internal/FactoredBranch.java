package org.kerf.solvers.internal;

import java.util.List;

/** The factors of a branch, and of those below it. */
record FactoredBranch(Branch branch, Panels panels, List<FactoredBranch> children) {}
