package org.kerf.xfem.internal;

import java.util.List;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Crack;
import org.kerf.core.basis.Enrichment;

/** The extended finite element method: a jump across each crack, and Williams's field round each tip. */
public final class Xfem implements Enrichment {
    @Override
    public Basis enrich(Basis basis, List<Crack> cracks) {
        return new CrackedBasis(basis, cracks);
    }
}
