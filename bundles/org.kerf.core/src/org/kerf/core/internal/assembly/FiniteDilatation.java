package org.kerf.core.internal.assembly;

import java.util.Arrays;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.Gradient;
import org.kerf.core.mechanics.Space;
import org.kerf.core.mechanics.Strain;
import org.kerf.core.mechanics.Stress;
import org.kerf.core.mechanics.Tangent;
import org.kerf.numerics.Vectors;

/**
 * B-bar at finite strain, or F-bar: F is scaled by exp(s), so that its determinant J becomes the fit of J over the cell
 * (Simo, Taylor and Pister, 1985). Force and stiffness are the derivatives of the energy of the scaled F, so the
 * stiffness is symmetric. In plane strain zz is not scaled.
 */
final class FiniteDilatation {
    private final PolynomialProjection fit;
    private final double[] volumes;
    private final ShapeGradients[] slopes;
    private final Gradient[] gradients;
    private final boolean scalesZz;
    /** The growth of s with the logarithm of the fit over J. */
    private final double share;
    /** J - 1 at each point, and its fit. */
    private final double[] swellings;

    private final double[] fitted;
    /** exp(2 s) at each point. */
    private final double[] scales;

    private final Strain[] strains;

    FiniteDilatation(Space space, IntegrationPoints rule, ShapeGradients[] slopes, Gradient[] gradients) {
        fit = rule.fits().get(0).modes();
        volumes = rule.volumes();
        this.slopes = slopes;
        this.gradients = gradients;
        scalesZz = space == Space.AXISYMMETRIC;
        share = rule.fits().get(0).direction().xx();
        swellings = new double[volumes.length];
        Arrays.setAll(swellings, k -> FiniteStrain.swelling(gradients[k]));
        fitted = Vectors.sum(swellings, 1, fit.change(swellings));
        scales = new double[volumes.length];
        strains = new Strain[volumes.length];
        for (int k = 0; k < strains.length; k++) {
            double growth = growth(swellings[k], fitted[k]);
            scales[k] = 1 + growth;
            strains[k] = scaled(gradients[k].strain(true), growth);
        }
    }

    /** Whether a cell's formulation is B-bar and no more. */
    static boolean serves(Space space, IntegrationPoints rule) {
        return space != Space.PLANE_STRESS
                && rule.parameterCount() == 0
                && rule.volumetricFit().isPresent()
                && rule.fits().get(0).direction().equals(VolumetricProjection.direction(space));
    }

    /** Green's strain at a quadrature point. */
    Strain strain(int point) {
        return strains[point];
    }

    /** The same anywhere in the cell, from the gradient there. */
    Strain strain(Vector position, Gradient gradient) {
        return scaled(
                gradient.strain(true),
                growth(FiniteStrain.swelling(gradient), Vectors.dot(fit.weights(position), swellings)));
    }

    /** exp(2 s) - 1. */
    private double growth(double own, double wanted) {
        return Math.expm1(2 * share * (logVolume(wanted) - logVolume(own)));
    }

    private static double logVolume(double swelling) {
        return swelling > -0.5
                ? Math.log1p(swelling)
                : Math.log(Math.max(FiniteStrain.LEAST_VOLUME, Math.abs(1 + swelling)));
    }

    private Strain scaled(Strain strain, double growth) {
        return strain.plus(growth / 2, squares(strain));
    }

    /** The part of C = I + 2 E that is scaled. */
    private Strain squares(Strain strain) {
        return new Strain(
                1 + 2 * strain.xx(), 1 + 2 * strain.yy(), scalesZz ? 1 + 2 * strain.zz() : 0, 2 * strain.xy());
    }

    /** The mean Kirchhoff stress at each point, as the law gives it. */
    private double[] means(Stress[] stresses) {
        double[] means = new double[stresses.length];
        Arrays.setAll(means, k -> share * stresses[k].contract(squares(strains[k])));
        return means;
    }

    /** The same as it acts on the displacement: J times the fit of the true mean stress. */
    private double[] working(double[] means) {
        double[] real = new double[means.length];
        Arrays.setAll(real, k -> means[k] / (1 + fitted[k]));
        double[] change = fit.change(real);
        Arrays.setAll(real, k -> (real[k] + change[k]) * (1 + swellings[k]));
        return real;
    }

    double[] force(Stress[] stresses) {
        double[] force = new double[2 * slopes[0].count()];
        double[] means = means(stresses);
        double[] working = working(means);
        for (int k = 0; k < volumes.length; k++) {
            slopes[k].addForce(gradients[k], stresses[k], scales[k] * volumes[k], force);
            Vectors.add(force, volumes[k] * (working[k] - means[k]), divergence(spatial(k)));
        }
        return force;
    }

    /** Adds the lower triangle of Bᵀ D B. */
    void addStiffness(Tangent[] tangents, double[][] local) {
        double[][] own = divergences();
        double[][] mean = fittedDivergences(own);
        double[][] rows = ShapeGradients.blankRows(local.length);
        for (int k = 0; k < volumes.length; k++) {
            slopes[k].rows(gradients[k], rows);
            double[] squares = squares(strains[k]).components();
            squares[3] *= 2;
            for (int row = 0; row < rows.length; row++) {
                for (int j = 0; j < local.length; j++) {
                    rows[row][j] = scales[k] * rows[row][j] + squares[row] * share * (mean[k][j] - own[k][j]);
                }
            }
            Kinematics.addProduct(rows, tangents[k], volumes[k], local);
        }
    }

    /** Adds the lower triangle of the stress times the second derivative of the strain. */
    void addStressStiffness(Stress[] stresses, double[][] local) {
        double[][] own = divergences();
        double[][] mean = fittedDivergences(own);
        double[] means = means(stresses);
        double[] working = working(means);
        for (int k = 0; k < volumes.length; k++) {
            slopes[k].addStressStiffness(stresses[k], scales[k] * volumes[k], local);
            double[] scaling = Vectors.times(share, Vectors.sum(mean[k], -1, own[k]));
            double[] power = Vectors.times(volumes[k] * means[k] / share, scaling);
            slopes[k].addForce(gradients[k], stresses[k], 2 * scales[k] * volumes[k], power);
            for (int i = 0; i < local.length; i++) {
                double ofOwn = volumes[k] * working[k] * own[k][i];
                double ofMean = volumes[k] * means[k] * mean[k][i];
                for (int j = 0; j <= i; j++) {
                    local[i][j] +=
                            power[i] * scaling[j] + scaling[i] * power[j] + ofOwn * own[k][j] - ofMean * mean[k][j];
                }
            }
            addCrossed(spatial(k), volumes[k] * (means[k] - working[k]), local);
        }
    }

    /** Adds a multiple of tr(∇δu ∇Δu), which is minus the second derivative of ln J. */
    private static void addCrossed(ShapeGradients spatial, double factor, double[][] local) {
        for (int i = 0; i < spatial.count(); i++) {
            double byX = factor * spatial.byX(i);
            double byY = factor * spatial.byY(i);
            double round = factor * spatial.hoop(i);
            double[] ofX = local[2 * i];
            double[] ofY = local[2 * i + 1];
            for (int j = 0; j <= i; j++) {
                ofX[2 * j] += byX * spatial.byX(j) + round * spatial.hoop(j);
                ofY[2 * j] += byX * spatial.byY(j);
                ofY[2 * j + 1] += byY * spatial.byY(j);
                if (j < i) {
                    ofX[2 * j + 1] += byY * spatial.byX(j);
                }
            }
        }
    }

    private ShapeGradients spatial(int point) {
        return slopes[point].carried(FiniteStrain.inverse(gradients[point]));
    }

    /** The derivative of ln J by each unknown. */
    private static double[] divergence(ShapeGradients spatial) {
        double[] row = new double[2 * spatial.count()];
        for (int i = 0; i < spatial.count(); i++) {
            row[2 * i] = spatial.byX(i) + spatial.hoop(i);
            row[2 * i + 1] = spatial.byY(i);
        }
        return row;
    }

    private double[][] divergences() {
        double[][] rows = new double[volumes.length][];
        Arrays.setAll(rows, k -> divergence(spatial(k)));
        return rows;
    }

    /** The derivatives of the logarithm of the fit. */
    private double[][] fittedDivergences(double[][] own) {
        double[][] rows = new double[own.length][];
        Arrays.setAll(rows, k -> new double[own[k].length]);
        for (int mode = 0; mode < fit.count(); mode++) {
            double[] amount = new double[own[0].length];
            for (int k = 0; k < own.length; k++) {
                Vectors.add(amount, volumes[k] * fit.value(mode, k) * (1 + swellings[k]), own[k]);
            }
            for (int k = 0; k < own.length; k++) {
                Vectors.add(rows[k], fit.value(mode, k) / (1 + fitted[k]), amount);
            }
        }
        return rows;
    }
}
