package org.kerf.core.run;

import org.kerf.core.basis.Sample;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.assembly.ShapeGradients;
import org.kerf.core.mechanics.Elasticity;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.solve.Part;

/**
 * The fields at the sites of a piece of Hooke's material as a fixed linear map of its unknowns. It gives what {@link
 * Solution.Fields#at} would, without evaluating functions or laws again.
 */
final class ElasticSites {
    /** Of each function at each site: its value at the corner, and further in its value, slopes and hoop strain. */
    private static final int WEIGHTS = 5;

    private final Space space;
    /** That of ux for each function; uy's is the next. */
    private final int[] unknowns;

    private final double[] weights;
    private final Elasticity[] constants;

    ElasticSites(Part part, int[] functions, int sites) {
        space = part.space();
        unknowns = new int[functions.length];
        for (int i = 0; i < functions.length; i++) {
            unknowns[i] = part.unknown(functions[i], 0);
        }
        weights = new double[WEIGHTS * functions.length * sites];
        constants = new Elasticity[sites];
    }

    /** Whether the strain that a part's material sees is just that of a small displacement. */
    static boolean suit(BodyPart part) {
        return part.isLinear() && part.isCompatible() && !part.isLarge() && !part.hasEigenstrain();
    }

    /** Takes the functions where the displacement of a site is read. */
    void setCorner(int site, Sample sample) {
        for (int i = 0; i < unknowns.length; i++) {
            weights[WEIGHTS * (site * unknowns.length + i)] = sample.value(i);
        }
    }

    /** Takes the functions and the law where all else is read. Returns whether the law is Hooke's. */
    boolean setInner(int site, Sample sample, MaterialLaw law) {
        ShapeGradients slopes = ShapeGradients.of(sample, space);
        for (int i = 0; i < unknowns.length; i++) {
            int at = WEIGHTS * (site * unknowns.length + i);
            weights[at + 1] = sample.value(i);
            weights[at + 2] = slopes.byX()[i];
            weights[at + 3] = slopes.byY()[i];
            weights[at + 4] = slopes.hoop(i);
        }
        constants[site] = law.elasticity();
        return law instanceof MaterialLaw.Linear;
    }

    /** Fills a row, from a place on, with the values of a site in the order of {@link Quantity}. */
    void quantities(int site, double[] displacement, double[] row, int from) {
        double ux = 0;
        double uy = 0;
        double xx = 0;
        double yx = 0;
        double xy = 0;
        double yy = 0;
        double zz = 0;
        int at = WEIGHTS * site * unknowns.length;
        for (int unknown : unknowns) {
            double across = displacement[unknown];
            double up = displacement[unknown + 1];
            ux += weights[at] * across;
            uy += weights[at] * up;
            xx += weights[at + 2] * across;
            yx += weights[at + 2] * up;
            xy += weights[at + 3] * across;
            yy += weights[at + 3] * up;
            zz += weights[at + 4] * across;
            at += WEIGHTS;
        }
        boolean thin = space == Space.PLANE_STRESS;
        double poisson = constants[site].poisson();
        Strain strain = new Strain(xx, yy, thin ? -poisson / (1 - poisson) * (xx + yy) : zz, (yx + xy) / 2);
        Stress solid = constants[site].stress(strain);
        Stress stress = new Stress(solid.xx(), solid.yy(), thin ? 0 : solid.zz(), solid.xy());
        row[from] = ux;
        row[from + 1] = uy;
        row[from + 2] = stress.xx();
        row[from + 3] = stress.yy();
        row[from + 4] = stress.zz();
        row[from + 5] = stress.xy();
        row[from + 6] = stress.mises();
        row[from + 7] = xx;
        row[from + 8] = yy;
        row[from + 9] = strain.zz();
        row[from + 10] = strain.xy();
    }

    /** The same with the two components of the velocity. */
    void velocity(int site, double[] velocity, double[] row, int from) {
        double across = 0;
        double up = 0;
        int at = WEIGHTS * site * unknowns.length + 1;
        for (int unknown : unknowns) {
            across += weights[at] * velocity[unknown];
            up += weights[at] * velocity[unknown + 1];
            at += WEIGHTS;
        }
        row[from] = across;
        row[from + 1] = up;
    }
}
