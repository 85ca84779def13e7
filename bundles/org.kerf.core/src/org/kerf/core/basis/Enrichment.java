package org.kerf.core.basis;

import java.util.List;

/** Puts cracks into a basis. Contributed through the extension point {@code org.kerf.core.enrichments}. */
public interface Enrichment {
    /** A basis that may jump across the cracks of one body, which neither touch nor cross. */
    Basis enrich(Basis basis, List<Crack> cracks);
}
