package org.kerf.core.internal.assembly;

import java.util.Arrays;
import java.util.List;
import org.kerf.core.basis.CellMatrix;
import org.kerf.core.basis.StrainOperator;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.mechanics.Tangent;
import org.kerf.numerics.Vectors;

/** The strains of a displaced piece, as its formulation makes them, with their derivatives: the B matrix. */
public final class Kinematics {
    static final Environment.Local[] UNSTRAINED = {};

    private final BodyPart part;
    private final IntegrationPoints rule;
    private final double[] displacement;
    private final Gradient[] gradients;
    private final Strain[] strains;
    /** Those of the shape that the eigenstrain alone would give, for a finite-strain law; else of that at rest. */
    private final ShapeGradients[] slopes;

    private final Gradient[] deformed;
    /** Takes the place of B-bar for a finite-strain law; else null. */
    private final FiniteDilatation dilatation;
    /** For each fit, the measure at each point. */
    private final double[][] measures;

    /**
     * The eigenstrain is subtracted first, so that a projection acts on it too; otherwise B-bar would lock against it.
     */
    Kinematics(BodyPart part, IntegrationPoints rule, double[] local, Environment.Local[] given) {
        this.part = part;
        this.rule = rule;
        displacement = local;
        gradients = new Gradient[rule.size()];
        strains = new Strain[rule.size()];
        boolean finite = part.isLarge() && rule.laws()[0].isFiniteStrain();
        boolean scaled = finite && FiniteDilatation.serves(part.space(), rule);
        boolean split = finite && given.length > 0;
        slopes = new ShapeGradients[rule.size()];
        deformed = split ? new Gradient[rule.size()] : gradients;
        measures = new double[scaled ? 0 : rule.fits().size()][];
        // Java makes a matrix far faster row by row.
        for (int f = 0; f < measures.length; f++) {
            measures[f] = new double[rule.size()];
        }
        for (int k = 0; k < gradients.length; k++) {
            slopes[k] = rule.slopes(k);
            gradients[k] = slopes[k].gradient(local);
            if (split) {
                Gradient relief = FiniteStrain.relief(part.space(), given[k].eigenstrain());
                slopes[k] = slopes[k].carried(relief);
                deformed[k] = FiniteStrain.mechanical(gradients[k], relief);
            }
            strains[k] = deformed[k].strain(part.isLarge());
            if (given.length > 0 && !split) {
                strains[k] = mechanical(part, strains[k], given[k].eigenstrain());
            }
            for (int f = 0; f < measures.length; f++) {
                measures[f][k] = rule.fits().get(f).measure().contract(strains[k]);
            }
        }
        for (int f = 0; f < measures.length; f++) {
            IntegrationPoints.Fit fit = rule.fits().get(f);
            double[] change = fit.modes().change(measures[f]);
            for (int k = 0; k < strains.length; k++) {
                strains[k] = strains[k].plus(change[k], fit.direction());
            }
        }
        dilatation = scaled ? new FiniteDilatation(part.space(), rule, slopes, deformed) : null;
        if (scaled) {
            Arrays.setAll(strains, dilatation::strain);
        }
    }

    /** In plane stress the material finds its own strain zz. */
    static Strain mechanical(BodyPart part, Strain total, Strain eigenstrain) {
        return total.plus(-1, part.space() == Space.PLANE_STRESS ? eigenstrain.withZz(0) : eigenstrain);
    }

    /** The strain of a finite-strain law anywhere in the piece, from Fm - I there. */
    Strain finiteStrain(Vector parent, Vector position, Gradient mechanical, double[] parameters) {
        return dilatation != null
                ? dilatation.strain(position, mechanical)
                : strain(parent, position, mechanical.strain(true), Strain.ZERO, parameters);
    }

    Gradient gradient(int point) {
        return gradients[point];
    }

    /** At a quadrature point, with these internal parameters. */
    Strain strain(int point, double[] parameters) {
        Strain strain = strains[point];
        for (int m = 0; m < parameters.length; m++) {
            strain = strain.plus(parameters[m], rule.enhancements()[point][m]);
        }
        return strain;
    }

    /** The same anywhere in the piece, from the strain of the displacement and the eigenstrain there. */
    Strain strain(Vector parent, Vector position, Strain total, Strain eigenstrain, double[] parameters) {
        if (rule.form() instanceof CellMatrix own) {
            Strain strain = own.strain(parent, displacement);
            return mechanical(part, part.space() == Space.AXISYMMETRIC ? strain : strain.withZz(0), eigenstrain);
        }
        Strain compatible = mechanical(part, total, eigenstrain);
        Strain strain = compatible;
        for (int f = 0; f < measures.length; f++) {
            IntegrationPoints.Fit fit = rule.fits().get(f);
            strain = strain.plus(
                    Vectors.dot(fit.modes().weights(position), measures[f])
                            - fit.measure().contract(compatible),
                    fit.direction());
        }
        List<Strain> modes = parameters.length == 0
                ? List.of()
                : ((StrainOperator) rule.form()).enhancements().apply(parent);
        for (int m = 0; m < parameters.length; m++) {
            strain = strain.plus(parameters[m], modes.get(m));
        }
        return strain;
    }

    /** The smallest ratio of deformed to first area or radius. */
    double leastStretch() {
        return Arrays.stream(gradients)
                .mapToDouble(each -> Math.min(each.areaRatio(), 1 + each.hoop()))
                .min()
                .orElseThrow();
    }

    double[] force(Stress[] stresses) {
        if (dilatation != null) {
            return dilatation.force(stresses);
        }
        double[] force = new double[displacement.length];
        Stress[] working = working(stresses);
        for (int k = 0; k < rule.size(); k++) {
            slopes[k].addForce(deformed(k), working[k], rule.volumes()[k], force);
        }
        return force;
    }

    void addStressStiffness(Stress[] stresses, double[][] local) {
        if (dilatation != null) {
            dilatation.addStressStiffness(stresses, local);
            return;
        }
        Stress[] working = working(stresses);
        for (int k = 0; k < rule.size(); k++) {
            slopes[k].addStressStiffness(working[k], rule.volumes()[k], local);
        }
    }

    /**
     * Adds the lower triangle of Bᵀ D B. A matrix with room for them gets the internal parameters after the unknowns.
     */
    void addStiffness(Tangent[] tangents, double[][] local) {
        if (dilatation != null) {
            dilatation.addStiffness(tangents, local);
            return;
        }
        double[][] rows = ShapeGradients.blankRows(local.length);
        double[][][] fitted = new double[measures.length][][];
        Arrays.setAll(fitted, f -> fittedRows(rule.fits().get(f), rows));
        double[][] changes = new double[fitted.length][];
        for (int k = 0; k < rule.size(); k++) {
            slopes[k].rows(deformed(k), rows);
            for (int f = 0; f < fitted.length; f++) {
                IntegrationPoints.Fit fit = rule.fits().get(f);
                changes[f] = measured(fit.measure(), rows, -1);
                for (int mode = 0; mode < fitted[f].length; mode++) {
                    Vectors.add(changes[f], fit.modes().value(mode, k), fitted[f][mode]);
                }
            }
            for (int f = 0; f < fitted.length; f++) {
                Strain direction = rule.fits().get(f).direction();
                Vectors.add(rows[0], direction.xx(), changes[f]);
                Vectors.add(rows[1], direction.yy(), changes[f]);
                Vectors.add(rows[2], direction.zz(), changes[f]);
                Vectors.add(rows[3], 2 * direction.xy(), changes[f]);
            }
            for (int j = displacement.length; j < local.length; j++) {
                Strain mode = rule.enhancements()[k][j - displacement.length];
                rows[0][j] = mode.xx();
                rows[1][j] = mode.yy();
                rows[2][j] = mode.zz();
                rows[3][j] = 2 * mode.xy();
            }
            addProduct(rows, tangents[k], rule.volumes()[k], local);
        }
    }

    /** How much of each function of a fit each unknown makes. */
    private double[][] fittedRows(IntegrationPoints.Fit fit, double[][] rows) {
        double[][] fitted = new double[fit.modes().count()][];
        Arrays.setAll(fitted, mode -> new double[rows[0].length]);
        for (int k = 0; k < rule.size(); k++) {
            slopes[k].rows(deformed(k), rows);
            double[] measure = measured(fit.measure(), rows, rule.volumes()[k]);
            for (int mode = 0; mode < fitted.length; mode++) {
                Vectors.add(fitted[mode], fit.modes().value(mode, k), measure);
            }
        }
        return fitted;
    }

    private double[] measured(Stress measure, double[][] rows, double factor) {
        double[] sum = new double[rows[0].length];
        for (int j = 0; j < displacement.length; j++) {
            sum[j] = factor
                    * (measure.xx() * rows[0][j]
                            + measure.yy() * rows[1][j]
                            + measure.zz() * rows[2][j]
                            + measure.xy() * rows[3][j]);
        }
        return sum;
    }

    static void addProduct(double[][] rows, Tangent tangent, double volume, double[][] local) {
        double[] byXx = rows[0];
        double[] byYy = rows[1];
        double[] byZz = rows[2];
        double[] byXy = rows[3];
        double[] d = new double[16];
        for (int entry = 0; entry < d.length; entry++) {
            d[entry] = tangent.get(entry >> 2, entry & 3);
        }
        for (int i = 0; i < local.length; i++) {
            double xx = volume * (byXx[i] * d[0] + byYy[i] * d[4] + byZz[i] * d[8] + byXy[i] * d[12]);
            double yy = volume * (byXx[i] * d[1] + byYy[i] * d[5] + byZz[i] * d[9] + byXy[i] * d[13]);
            double zz = volume * (byXx[i] * d[2] + byYy[i] * d[6] + byZz[i] * d[10] + byXy[i] * d[14]);
            double xy = volume * (byXx[i] * d[3] + byYy[i] * d[7] + byZz[i] * d[11] + byXy[i] * d[15]);
            double[] row = local[i];
            for (int j = 0; j <= i; j++) {
                row[j] += xx * byXx[j] + yy * byYy[j] + zz * byZz[j] + xy * byXy[j];
            }
        }
    }

    /** A projection is self-adjoint, so it may act on the stress instead of on the strain. */
    private Stress[] working(Stress[] stresses) {
        Stress[] working = rule.fits().isEmpty() ? stresses : stresses.clone();
        for (IntegrationPoints.Fit fit : rule.fits()) {
            double[] conjugate = new double[stresses.length];
            for (int k = 0; k < conjugate.length; k++) {
                conjugate[k] = stresses[k].contract(fit.direction());
            }
            double[] change = fit.modes().change(conjugate);
            for (int k = 0; k < working.length; k++) {
                working[k] = working[k].plus(change[k], fit.measure());
            }
        }
        return working;
    }

    private Gradient deformed(int point) {
        return part.isLarge() ? deformed[point] : Gradient.ZERO;
    }
}
