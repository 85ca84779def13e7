package org.kerf.core.internal.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Piece;
import org.kerf.core.geometry.SizeField;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.equations.ConvergedStep;
import org.kerf.core.internal.equations.Discretisation;
import org.kerf.core.internal.equations.PlasticFlow;
import org.kerf.core.internal.meshing.BodyDomain;
import org.kerf.core.job.Job;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.Structure;

/** Where a model flows at its limit: the plastic strain that each cell gains in the last step. */
public final class Mechanism {
    /** A point that crushes its surroundings takes this part of all flow within so many cells of it. */
    private static final double CRUSHED = 0.5;

    private static final double NEAR = 2.5;

    /** One pass makes a cell no smaller, and no larger, than by these factors. */
    private static final double MOST_SHRINKING = 0.2;

    private static final double MOST_GROWTH = 2;

    private final Discretisation structure;
    private final PlasticFlow flow;

    public Mechanism(Solution earlier, Solution last) {
        structure = ((ConvergedStep) last).structure();
        flow = new PlasticFlow(Optional.of(earlier).filter(before -> before != last), last);
    }

    private List<BodyPart> flowing() {
        return structure.bodyParts().stream().filter(part -> !part.isLinear()).toList();
    }

    /** Whether anything flows; a structure may reach its limit by buckling alone. */
    public boolean exists() {
        return flow.total() > 0;
    }

    /** How many cells share the flow, were it even among them. */
    public double cells() {
        return flow.cells();
    }

    /** The part of the area that flows, were the flow even in it. */
    public double extent() {
        double area = 0;
        double squares = 0;
        for (BodyPart part : flowing()) {
            double[] ofCells = flow.of(part.name());
            for (int cell = 0; cell < ofCells.length; cell++) {
                double own = Math.pow(part.uncracked().piece(cell).size(), 2);
                area += own;
                squares += Math.pow(ofCells[cell], 2) / own;
            }
        }
        return flow.total() * flow.total() / squares / area;
    }

    /** Whether every body that flows has a mesh of Kerf's choice. */
    public static boolean isAutomatic(Structure structure) {
        return ((Discretisation) structure)
                .bodyParts().stream()
                        .filter(part -> !part.isLinear())
                        .allMatch(part -> part.shape().given().isEmpty() && !BodyDomain.asksForMesh(part.body()));
    }

    /** A point force or support whose few cells hold most of the flow. */
    public Optional<Vector> crushedPoint() {
        return flowing().stream()
                .flatMap(part -> structure.concentratedPoints(part).stream().filter(point -> isCrushed(part, point)))
                .findFirst();
    }

    private boolean isCrushed(BodyPart part, Vector point) {
        double[] ofCells = flow.of(part.name());
        Basis cells = part.uncracked();
        double size = cells.piece(
                        part.basis().piece(part.locate(point).get(0).piece()).cell())
                .size();
        double touching = 0;
        double touchingArea = 0;
        double near = 0;
        double nearArea = 0;
        for (int cell = 0; cell < ofCells.length; cell++) {
            double distance = cells.piece(cell).bounds().distance(point);
            double area = Math.pow(cells.piece(cell).size(), 2);
            touching += distance < 0.5 * size ? ofCells[cell] : 0;
            touchingArea += distance < 0.5 * size ? area : 0;
            near += distance < NEAR * size ? ofCells[cell] : 0;
            nearArea += distance < NEAR * size ? area : 0;
        }
        // A mesh of a few cells has all its flow near every point, but evenly.
        return touching > CRUSHED * flow.total()
                && touching / touchingArea > 2 * (near - touching) / (nearArea - touchingArea);
    }

    /**
     * Bases on which so many cells share the flow evenly; none if a body that flows cannot be refined.
     */
    public Map<String, Basis> finerBases(Job job, double count) {
        Map<String, Basis> bases = new HashMap<>();
        for (BodyPart part : flowing()) {
            double[] shares = flow.shares(part.name(), count);
            if (Arrays.stream(shares).sum() > 0.01 * count) {
                BodyDomain domain = new BodyDomain(job, part.body());
                Optional<Basis> finer = part.uncracked().patchCount() > 0
                        ? part.body()
                                .element()
                                .call(element -> element.refine(
                                        domain,
                                        part.uncracked(),
                                        Arrays.stream(shares)
                                                .map(share -> Math.min(1, share))
                                                .toArray()))
                        : domain.withSizes(sizes(part, shares))
                                .map(resized -> part.body().element().call(element -> element.discretise(resized)));
                if (finer.isEmpty()) {
                    return Map.of();
                }
                bases.put(part.name(), finer.get());
            }
        }
        return bases;
    }

    /** Cells beside a point force or support keep their size, since smaller ones would only be crushed. */
    private SizeField sizes(BodyPart part, double[] shares) {
        Basis cells = part.uncracked();
        List<Vector> points = structure.concentratedPoints(part);
        double largest = IntStream.range(0, shares.length)
                .mapToDouble(cell -> cells.piece(cell).size())
                .max()
                .orElseThrow();
        List<SizeField.Refinement> places = new ArrayList<>();
        for (int cell = 0; cell < shares.length; cell++) {
            Piece piece = cells.piece(cell);
            double size = piece.size();
            boolean atPoint = points.stream().anyMatch(point -> piece.bounds().distance(point) < size);
            double ratio = atPoint ? 1 : Math.max(MOST_SHRINKING, Math.min(MOST_GROWTH, 1 / Math.sqrt(shares[cell])));
            places.add(flow.resized(part.name(), cell, ratio, 0.5));
        }
        return new SizeField(MOST_GROWTH * largest, places);
    }
}
