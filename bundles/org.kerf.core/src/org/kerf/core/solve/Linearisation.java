package org.kerf.core.solve;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kerf.numerics.SymmetricMatrix;

/**
 * The derivative of internal less external force.
 *
 * @param rest the product with what the symmetric matrix leaves out, as under non-associated flow
 */
public record Linearisation(SymmetricMatrix symmetric, Optional<UnaryOperator<double[]>> rest) {}
