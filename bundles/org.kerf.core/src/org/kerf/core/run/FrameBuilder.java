package org.kerf.core.run;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Crack;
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

/** Samples a solution at the corners of all tiles, and merges the samples that belong to one node. */
final class FrameBuilder {
    /** The runs of pieces that are sampled before they are merged. */
    private static final int BATCH = 32;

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
    private final List<int[]> corners = new ArrayList<>();
    private final List<int[]> cells = new ArrayList<>();
    private final List<int[]> bodies = new ArrayList<>();
    private int cellCount;

    /** The values at each site in turn, and for each tile those of its whole piece. */
    private record Sampled(Sites sites, double[] rows, List<double[]> tiles) {}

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
                joined(corners),
                joined(cells),
                joined(bodies),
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

    private static int[] joined(List<int[]> runs) {
        int length = 0;
        for (int[] run : runs) {
            length += run.length;
        }
        IntBuffer all = IntBuffer.allocate(length);
        for (int[] run : runs) {
            all.put(run);
        }
        return all.array();
    }

    private void add(PartSites part, int body, NodalMeans points) {
        // A node on an interface has a point for each side.
        Map<Integer, int[]> byZone = new HashMap<>();
        IntFunction<int[]> pointsOfNodes = zone ->
                byZone.computeIfAbsent(zone, unused -> unplaced(part.part().basis()));
        int firstCell = cellCount;
        for (int start = 0; start < part.runCount(); start += BATCH) {
            int first = start;
            Sampled[] batch = new Sampled[Math.min(BATCH, part.runCount() - first)];
            solution.structure()
                    .workers()
                    .forEach(batch.length, k -> batch[k] = sample(part.part(), part.of(first + k)));
            for (Sampled run : batch) {
                addTiles(run.sites, points.add(run.sites, run.rows, pointsOfNodes), body, firstCell);
                tileValues.addAll(run.tiles);
            }
        }
    }

    private static int[] unplaced(Basis basis) {
        int[] pointOfNode = new int[basis.functionCount()];
        Arrays.fill(pointOfNode, -1);
        return pointOfNode;
    }

    private void addTiles(Sites sites, int[] pointOfSite, int body, int firstCell) {
        int[] points = sites.corners().clone();
        for (int k = 0; k < points.length; k++) {
            points[k] = points[k] < 0 ? -1 : pointOfSite[points[k]];
        }
        int[] numbers = sites.cells().clone();
        for (int tile = 0; tile < numbers.length; tile++) {
            numbers[tile] += firstCell;
            cellCount = Math.max(cellCount, numbers[tile] + 1);
        }
        int[] owners = new int[numbers.length];
        Arrays.fill(owners, body);
        corners.add(points);
        cells.add(numbers);
        bodies.add(owners);
    }

    private Sampled sample(Part part, Sites sites) {
        double[] rows = new double[count * sites.nodes().length];
        boolean mapped = plain && sites.elastic().isPresent();
        if (mapped) {
            fillElastic(sites.elastic().get(), rows);
        }
        for (int k = 0; mapped && numbered && k < sites.pieceCount(); k++) {
            fillNumbers(part, sites, k, rows);
        }
        List<double[]> tiles = new ArrayList<>();
        for (int k = 0; (!mapped || !cellwise.isEmpty()) && k < sites.pieceCount(); k++) {
            Solution.Fields fields = solution.on(part, sites.piece(k));
            if (!mapped) {
                fill(part, sites, k, fields, rows);
            }
            if (!cellwise.isEmpty()) {
                Tiling tiling = sites.tiling(k);
                tiles.addAll(Collections.nCopies(
                        tiling.tiles().size(),
                        whole(part, new Part.Site(sites.piece(k), tiling.middles()[0]), fields)));
            }
        }
        return new Sampled(sites, rows, tiles);
    }

    private void fillElastic(ElasticSites map, double[] rows) {
        for (int site = 0; site * count < rows.length; site++) {
            map.quantities(site, displacement, rows, site * count);
            if (velocity != null) {
                map.velocity(site, velocity, rows, site * count + QUANTITIES.length);
            }
        }
    }

    private void fillNumbers(Part part, Sites sites, int piece, double[] rows) {
        for (int site = sites.start(piece); site < sites.start(piece + 1); site++) {
            rows[site * count + count - 1] = nodeId(part, new Part.Site(sites.piece(piece), sites.parent(piece, site)));
        }
    }

    private void fill(Part part, Sites sites, int piece, Solution.Fields fields, double[] rows) {
        for (int site = sites.start(piece); site < sites.start(piece + 1); site++) {
            Vector corner = sites.parent(piece, site);
            Vector inner = sites.inner(piece, site);
            PointState state = fields.at(corner);
            PointState stressed = inner == corner ? state : fields.at(inner);
            for (Quantity quantity : QUANTITIES) {
                rows[site * count + quantity.ordinal()] =
                        quantity.of(quantity == Quantity.UX || quantity == Quantity.UY ? state : stressed);
            }
            for (int k = 0; k < smooth.size(); k++) {
                Overlay overlay = smooth.get(k);
                Part.Site at =
                        new Part.Site(sites.piece(piece), overlay.name().equals(FieldFrame.NODE_ID) ? corner : inner);
                rows[site * count + QUANTITIES.length + k] = overlay.sampler().at(part, at, stressed);
            }
        }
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
