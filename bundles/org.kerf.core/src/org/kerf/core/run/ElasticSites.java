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
 * The fields at some sites of Hooke's material as a fixed linear map of the unknowns. It gives what {@link
 * Solution.Fields#at} would, without evaluating functions or laws again.
 */
final class ElasticSites {
    /** Of each term: its function's value at the corner, and further in its value, slopes and hoop strain. */
    private static final int WEIGHTS = 5;
    /** Of each site: Lamé's λ, twice the shear modulus, and the thinning for each unit of strain in the plane. */
    private static final int CONSTANTS = 3;

    private static final Strain ALONG_X = new Strain(1, 0, 0, 0);

    private final Part part;
    private final boolean thin;
    /** A site has a term for each function of its piece. They go from its start to that of the next. */
    private final int[] starts;
    /** That of ux for each term; uy's is the next. */
    private final int[] unknowns;

    private final double[] weights;
    private final double[] constants;
    private boolean hookes = true;

    ElasticSites(Part part, int sites, int terms) {
        this.part = part;
        thin = part.space() == Space.PLANE_STRESS;
        starts = new int[sites + 1];
        unknowns = new int[terms];
        weights = new double[WEIGHTS * terms];
        constants = new double[CONSTANTS * sites];
    }

    /** Whether the strain that a part's material sees is just that of a small displacement. */
    static boolean suit(BodyPart part) {
        return part.isLinear() && part.isCompatible() && !part.isLarge() && !part.hasEigenstrain();
    }

    /** Takes the functions where the displacement of the next site is read. */
    void setCorner(int site, int[] functions, Sample sample) {
        starts[site + 1] = starts[site] + functions.length;
        for (int i = 0; i < functions.length; i++) {
            unknowns[starts[site] + i] = part.unknown(functions[i], 0);
            weights[WEIGHTS * (starts[site] + i)] = sample.value(i);
        }
    }

    /** Takes the functions and the law where all else is read. */
    void setInner(int site, Sample sample, MaterialLaw law) {
        ShapeGradients slopes = ShapeGradients.of(sample, part.space());
        for (int i = 0; i < sample.count(); i++) {
            int at = WEIGHTS * (starts[site] + i);
            weights[at + 1] = sample.value(i);
            weights[at + 2] = slopes.byX(i);
            weights[at + 3] = slopes.byY(i);
            weights[at + 4] = slopes.hoop(i);
        }
        hookes &= law instanceof MaterialLaw.Linear;
        Elasticity elasticity = law.elasticity();
        constants[CONSTANTS * site] = elasticity.stress(ALONG_X).yy();
        constants[CONSTANTS * site + 1] = 2 * elasticity.shear();
        constants[CONSTANTS * site + 2] = -elasticity.poisson() / (1 - elasticity.poisson());
    }

    /** Whether every law that it was given is Hooke's, without which it is of no use. */
    boolean isHookes() {
        return hookes;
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
        for (int term = starts[site]; term < starts[site + 1]; term++) {
            double across = displacement[unknowns[term]];
            double up = displacement[unknowns[term] + 1];
            int at = WEIGHTS * term;
            ux += weights[at] * across;
            uy += weights[at] * up;
            xx += weights[at + 2] * across;
            yx += weights[at + 2] * up;
            xy += weights[at + 3] * across;
            yy += weights[at + 3] * up;
            zz += weights[at + 4] * across;
        }
        zz = thin ? constants[CONSTANTS * site + 2] * (xx + yy) : zz;
        double shear = (yx + xy) / 2;
        double mean = constants[CONSTANTS * site] * (xx + yy + zz);
        double twice = constants[CONSTANTS * site + 1];
        Stress stress = new Stress(mean + twice * xx, mean + twice * yy, thin ? 0 : mean + twice * zz, twice * shear);
        row[from] = ux;
        row[from + 1] = uy;
        row[from + 2] = stress.xx();
        row[from + 3] = stress.yy();
        row[from + 4] = stress.zz();
        row[from + 5] = stress.xy();
        row[from + 6] = stress.mises();
        row[from + 7] = xx;
        row[from + 8] = yy;
        row[from + 9] = zz;
        row[from + 10] = shear;
    }

    /** The same with the two components of the velocity. */
    void velocity(int site, double[] velocity, double[] row, int from) {
        double across = 0;
        double up = 0;
        for (int term = starts[site]; term < starts[site + 1]; term++) {
            across += weights[WEIGHTS * term + 1] * velocity[unknowns[term]];
            up += weights[WEIGHTS * term + 1] * velocity[unknowns[term] + 1];
        }
        row[from] = across;
        row[from + 1] = up;
    }
}
