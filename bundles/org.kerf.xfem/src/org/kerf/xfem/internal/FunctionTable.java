package org.kerf.xfem.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.kerf.core.basis.Basis;
import org.kerf.core.geometry.Vector;

/** The functions of an enriched basis: those of the plain one under their own numbers, and then the added ones. */
final class FunctionTable {
    private final Basis plain;
    private final BitSet split = new BitSet();
    private final BitSet singular = new BitSet();
    private final List<Vector> anchors = new ArrayList<>();
    private final List<Basis.Role> roles = new ArrayList<>();

    FunctionTable(Basis plain) {
        this.plain = plain;
    }

    /** A further copy of a plain function, for another side of a crack. */
    int addCopy(int function) {
        split.set(function);
        return add(plain.anchor(function), role(function));
    }

    /** A tip function. */
    int addSingular(Vector anchor) {
        singular.set(count());
        return add(anchor, Basis.Role.ENRICHED);
    }

    boolean isSingular(int function) {
        return singular.get(function);
    }

    private int add(Vector anchor, Basis.Role role) {
        anchors.add(anchor);
        roles.add(role);
        return count() - 1;
    }

    int count() {
        return plain.functionCount() + anchors.size();
    }

    Vector anchor(int function) {
        return function < plain.functionCount()
                ? plain.anchor(function)
                : anchors.get(function - plain.functionCount());
    }

    Basis.Role role(int function) {
        if (function >= plain.functionCount()) {
            return roles.get(function - plain.functionCount());
        }
        return split.get(function) && plain.role(function) == Basis.Role.STANDARD
                ? Basis.Role.SPLIT
                : plain.role(function);
    }

    boolean mayBeRedundant(int function) {
        return role(function) != Basis.Role.STANDARD || plain.mayBeRedundant(function);
    }
}
