package org.example.tri10.tests;

import org.junit.jupiter.api.Test;
import org.kerf.authoring.conformance.Conformance;

/** The element against the conformance kit. */
class Tri10ElementTest {
    @Test
    void conforms() {
        Conformance.element("tri10");
    }
}
