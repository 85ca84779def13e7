package org.kerf.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Crack;
import org.kerf.core.basis.Sample;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;
import org.kerf.core.mechanics.MaterialLaw;
import org.kerf.core.output.Overlay;
import org.kerf.core.results.FieldFrame;
import org.kerf.core.results.Layer;
import org.kerf.core.results.Quantity;
import org.kerf.core.solve.Kinetics;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.PointState;
import org.kerf.core.solve.Solution;
import org.kerf.numerics.IntList;

/** Samples a solution at the corners of all tiles, and merges the samples that belong to one node. */
final class FrameBuilder {
    private static final int CHUNK = 256;
    private static final int BATCH = 32 * CHUNK;
    private static final Quantity[] QUANTITIES = Quantity.values();
    private final Solution solution;
    private final List<Overlay> smooth = new ArrayList<>();
    private final List<Overlay> cellwise = new ArrayList<>();
    /** How many values a point has. */
    private final int count;

    private final double[] displacement;
    /** Null without inertia. */
    private final double[] velocity;
    /** Whether the points have no values but the quantities, the velocity and their numbers. */
    private final boolean plain;
    /** Whether the points have the numbers that a mesh file gave them. */
    private final boolean numbered;

    private final List<double[]> tileValues = new ArrayList<>();
    private final IntList corners = new IntList();
    private final IntList cells = new IntList();
    private final IntList bodies = new IntList();
    /** The point of each site of the piece that is being merged. */
    private final IntList merged = new IntList();

    private int cellCount;

    /** The values at each site of a piece in turn, and those of the whole piece. */
    private record Sampled(PieceSites sites, double[] rows, double[] whole) {}

    FrameBuilder(Solution solution, List<Overlay> overlays) {
        this.solution = solution;
        displacement = solution.state().displacement();
        velocity = solution.kinetics().map(Kinetics::velocity).orElse(null);
        if (velocity != null) {
            smooth.add(new Overlay(
                    "vx", false, (part, site, state) -> state.velocity().x()));
            smooth.add(new Overlay(
                    "vy", false, (part, site, state) -> state.velocity().y()));
        }
        solution.structure()
                .fieldNames()
                .forEach(name -> smooth.add(new Overlay(name, false, (part, site, state) -> state.point()
                        .fields()
                        .get(name))));
        List<Part> parts = solution.structure().parts();
        if (parts.stream().anyMatch(part -> !part.isLinear() && part.hasLaw(MaterialLaw::isPlastic))) {
            smooth.add(new Overlay(
                    "peeq", false, (part, site, state) -> state.response().plasticStrain()));
            cellwise.add(new Overlay("plastic zone", true, (part, site, state) -> yielded(part, site.piece())));
        }
        parts.stream()
                .flatMap(part -> part.stateVariables().stream())
                .distinct()
                .forEach(name -> smooth.add(new Overlay(name, false, (part, site, state) -> state.quantity(name))));
        parts.stream()
                .flatMap(part -> part.uncracked().maps().keySet().stream())
                .distinct()
                .forEach(name -> cellwise.add(new Overlay(name, true, (part, site, state) -> part.uncracked()
                        .maps()
                        .getOrDefault(name, cell -> 0)
                        .applyAsDouble(part.basis().piece(site.piece()).cell()))));
        numbered = parts.stream().allMatch(part -> part.shape()
                .given()
                .filter(given -> given.mesh().cellCount() == part.uncracked().pieceCount())
                .isPresent());
        if (numbered) {
            smooth.add(new Overlay(FieldFrame.NODE_ID, false, (part, site, state) -> nodeId(part, site)));
            cellwise.add(new Overlay(FieldFrame.CELL_ID, true, (part, site, state) -> part.shape()
                    .given()
                    .orElseThrow()
                    .id(part.basis().piece(site.piece()).cell())));
        }
        cellwise.addAll(ContactViews.overlays(solution));
        cellwise.addAll(FaceViews.overlays(solution));
        overlays.forEach(overlay -> (overlay.perCell() ? cellwise : smooth).add(overlay));
        count = QUANTITIES.length + smooth.size();
        plain = smooth.size() == (velocity == null ? 0 : 2) + (numbered ? 1 : 0);
    }

    /** Takes the sites of each part of the solution. */
    FieldFrame build(List<PartSites> parts) {
        int likely = 0;
        for (PartSites sites : parts) {
            likely += sites.part().uncracked().functionCount();
        }
        NodalMeans points = new NodalMeans(count, likely);
        List<Vector> jumpNodes = new ArrayList<>();
        List<Vector> tipNodes = new ArrayList<>();
        List<Segment> cracks = new ArrayList<>();
        for (int body = 0; body < parts.size(); body++) {
            PartSites sites = parts.get(body);
            add(sites, body, points);
            jumpNodes.addAll(sites.jumpNodes());
            tipNodes.addAll(sites.tipNodes());
            for (Crack crack : sites.part().cracks()) {
                cracks.addAll(crack.segments());
            }
        }
        double[][] means = points.finish();
        Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
        for (Quantity quantity : QUANTITIES) {
            values.put(quantity, means[quantity.ordinal()]);
        }
        List<Layer> extras = new ArrayList<>();
        for (int k = 0; k < smooth.size(); k++) {
            extras.add(Layer.of(smooth.get(k).name(), means[QUANTITIES.length + k], false));
        }
        for (int k = 0; k < cellwise.size(); k++) {
            extras.add(Layer.of(cellwise.get(k).name(), ofTiles(k), true));
        }
        return new FieldFrame(
                points.coordinates(),
                corners.toArray(),
                cells.toArray(),
                bodies.toArray(),
                values,
                List.copyOf(new LinkedHashSet<>(jumpNodes)),
                List.copyOf(new LinkedHashSet<>(tipNodes)),
                List.copyOf(cracks),
                extras,
                SupportReactions.of(solution));
    }

    private double[] ofTiles(int overlay) {
        double[] values = new double[tileValues.size()];
        for (int tile = 0; tile < values.length; tile++) {
            values[tile] = tileValues.get(tile)[overlay];
        }
        return values;
    }

    private void add(PartSites part, int body, NodalMeans points) {
        Basis basis = part.part().basis();
        // A node on an interface has a point for each side.
        Map<Integer, int[]> byZone = new HashMap<>();
        int firstCell = cellCount;
        for (int start = 0; start < basis.pieceCount(); start += BATCH) {
            int first = start;
            Sampled[][] batch = new Sampled[(Math.min(BATCH, basis.pieceCount() - first) + CHUNK - 1) / CHUNK][];
            solution.structure()
                    .workers()
                    .forEach(batch.length, chunk -> batch[chunk] = sample(part, first + chunk * CHUNK));
            for (Sampled[] chunk : batch) {
                int[] pointOfNode = null;
                for (int k = 0; k < chunk.length; k++) {
                    int zone = chunk[k].sites.zone();
                    if (k == 0 || zone != chunk[k - 1].sites.zone()) {
                        pointOfNode = byZone.computeIfAbsent(zone, unused -> unplaced(basis));
                    }
                    merge(chunk[k], body, firstCell, points, pointOfNode);
                }
            }
        }
    }

    private static int[] unplaced(Basis basis) {
        int[] pointOfNode = new int[basis.functionCount()];
        Arrays.fill(pointOfNode, -1);
        return pointOfNode;
    }

    private void merge(Sampled piece, int body, int firstCell, NodalMeans points, int[] pointOfNode) {
        PieceSites sites = piece.sites;
        merged.clear();
        for (int site = 0; site < sites.count(); site++) {
            merged.add(points.add(piece.rows, site * count, sites.position(site), sites.node(site), pointOfNode));
        }
        int[] own = sites.tiling().corners();
        for (int corner : own) {
            corners.add(corner < 0 ? -1 : merged.get(corner));
        }
        for (int tile = 0; tile < own.length / 4; tile++) {
            cells.add(firstCell + sites.cell());
            bodies.add(body);
            if (piece.whole != null) {
                tileValues.add(piece.whole);
            }
        }
        cellCount = Math.max(cellCount, firstCell + sites.cell() + 1);
    }

    /** The chunk of pieces that begins with one. */
    private Sampled[] sample(PartSites part, int first) {
        Sampled[] chunk = new Sampled[Math.min(CHUNK, part.part().basis().pieceCount() - first)];
        Sample sample = new Sample();
        Tiling tiling = null;
        for (int k = 0; k < chunk.length; k++) {
            PieceSites sites = part.of(first + k, tiling, sample);
            tiling = sites.tiling();
            chunk[k] = sample(part.part(), first + k, sites);
        }
        return chunk;
    }

    private Sampled sample(Part part, int index, PieceSites sites) {
        boolean direct = plain && sites.elastic() != null;
        Solution.Fields fields = direct && cellwise.isEmpty() ? null : solution.on(part, index);
        double[] rows = direct ? elasticRows(part, index, sites) : rows(part, index, sites, fields);
        return new Sampled(
                sites,
                rows,
                cellwise.isEmpty()
                        ? null
                        : whole(part, new Part.Site(index, sites.tiling().middles()[0]), fields));
    }

    private double[] elasticRows(Part part, int index, PieceSites sites) {
        double[] rows = new double[count * sites.count()];
        for (int site = 0; site < sites.count(); site++) {
            sites.elastic().quantities(site, displacement, rows, site * count);
            if (velocity != null) {
                sites.elastic().velocity(site, velocity, rows, site * count + QUANTITIES.length);
            }
            if (numbered) {
                rows[site * count + count - 1] =
                        nodeId(part, new Part.Site(index, sites.tiling().parents()[site]));
            }
        }
        return rows;
    }

    private double[] rows(Part part, int index, PieceSites sites, Solution.Fields fields) {
        double[] rows = new double[count * sites.count()];
        for (int site = 0; site < sites.count(); site++) {
            Vector corner = sites.tiling().parents()[site];
            PointState state = fields.at(corner);
            PointState stressed = sites.inner(site) == corner ? state : fields.at(sites.inner(site));
            for (Quantity quantity : QUANTITIES) {
                rows[site * count + quantity.ordinal()] =
                        quantity.of(quantity == Quantity.UX || quantity == Quantity.UY ? state : stressed);
            }
            for (int k = 0; k < smooth.size(); k++) {
                Overlay overlay = smooth.get(k);
                Part.Site at =
                        new Part.Site(index, overlay.name().equals(FieldFrame.NODE_ID) ? corner : sites.inner(site));
                rows[site * count + QUANTITIES.length + k] = overlay.sampler().at(part, at, stressed);
            }
        }
        return rows;
    }

    private double[] whole(Part part, Part.Site middle, Solution.Fields fields) {
        PointState state = fields.at(middle.parent());
        double[] whole = new double[cellwise.size()];
        for (int k = 0; k < whole.length; k++) {
            whole[k] = cellwise.get(k).sampler().at(part, middle, state);
        }
        return whole;
    }

    private static double nodeId(Part part, Part.Site site) {
        return part.shape()
                .given()
                .orElseThrow()
                .nodeId(part.basis().piece(site.piece()).cell(), site.parent());
    }

    /** 1 if any quadrature point of the piece has yielded. */
    private double yielded(Part part, int piece) {
        Solution.Fields fields = solution.on(part, piece);
        return part.quadrature(part.basis().piece(piece)).stream()
                        .anyMatch(point ->
                                fields.at(point.xi(), point.eta()).response().plasticStrain() > 0)
                ? 1
                : 0;
    }
}
