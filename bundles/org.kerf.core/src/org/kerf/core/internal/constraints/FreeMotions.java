package org.kerf.core.internal.constraints;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerf.core.basis.Basis;
import org.kerf.core.geometry.Box;
import org.kerf.core.geometry.Vector;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.internal.assembly.Extent;
import org.kerf.core.internal.assembly.Incidence;
import org.kerf.core.internal.assembly.Parts;
import org.kerf.core.mechanics.Space;
import org.kerf.core.solve.LinearForm;
import org.kerf.model.problem.Problem;
import org.kerf.numerics.LeastSquares;
import org.kerf.numerics.Partition;
import org.kerf.numerics.Vectors;

/**
 * A rank test for motions that nothing resists. Its columns are the rigid motions of each connected piece of each body
 * and the unknowns of the connections; its rows are the forms that are held. The null space is what is free.
 */
public final class FreeMotions {
    private static final double NEGLIGIBLE = 1e-7;

    private final Parts bodies;
    private final List<Block> blocks = new ArrayList<>();
    /** The block of each unknown; -1 for an enriched one, which no rigid motion has. */
    private final int[] blockOf;

    /**
     * Something that is free.
     *
     * @param part empty for an unknown of a connection
     * @param joined the bodies that are connected with it, its own too
     */
    public record Free(Optional<BodyPart> part, Set<String> joined, Problem problem) {}

    /** A piece with its motions: along x, along y, and a turn times its size. Or one unknown of a link. */
    private record Block(BodyPart part, Box box, boolean whole, Link link) {
        int width() {
            return link != null || part.space() == Space.AXISYMMETRIC ? 1 : 3;
        }
    }

    FreeMotions(Parts bodies, List<Link> links) {
        this.bodies = bodies;
        blockOf = new int
                [bodies.unknownCount()
                        + links.stream().mapToInt(link -> link.added.size()).sum()];
        Arrays.fill(blockOf, -1);
        bodies.all().forEach(this::addPieces);
        for (Link link : links) {
            for (int unknown : link.added.keySet()) {
                blockOf[unknown] = blocks.size();
                blocks.add(new Block(null, null, true, link));
            }
        }
    }

    private void addPieces(BodyPart part) {
        Basis basis = part.basis();
        Partition pieces = new Partition(basis.functionCount());
        for (int piece = 0; piece < basis.pieceCount(); piece++) {
            join(part, piece, pieces);
        }
        int first = blocks.size();
        List<Extent> extents = new ArrayList<>();
        for (int function = 0; function < basis.functionCount(); function++) {
            place(part, function, pieces.leader(function), first, extents);
        }
        extents.forEach(extent -> blocks.add(new Block(part, extent.box(), extents.size() == 1, null)));
    }

    /** Joins the functions of a piece, but for the enriched ones. */
    private static void join(BodyPart part, int piece, Partition pieces) {
        Incidence incidence = part.incidence();
        int leader = -1;
        for (int k = incidence.firstFunction(piece); k < incidence.firstFunction(piece + 1); k++) {
            int function = incidence.function(k);
            if (!incidence.isEnriched(function)) {
                if (leader < 0) {
                    leader = function;
                } else {
                    pieces.join(leader, function);
                }
            }
        }
    }

    /** A leader is the first of its functions, and so opens their block. */
    private void place(BodyPart part, int function, int leader, int first, List<Extent> extents) {
        if (!part.incidence().isEnriched(function)) {
            if (leader == function) {
                extents.add(new Extent());
            }
            int block = leader == function ? first + extents.size() - 1 : blockOf[part.unknown(leader, 0)];
            extents.get(block - first).add(part.basis().anchor(function));
            blockOf[part.unknown(function, 0)] = block;
            blockOf[part.unknown(function, 1)] = block;
        }
    }

    /** Blocks that no form couples are tested apart, so that the matrices stay small. */
    List<Free> under(List<LinearForm> held) {
        return inClusters(held, this::test);
    }

    /** A basis of the free motions, as vectors over all unknowns. */
    List<double[]> motions(List<LinearForm> held) {
        return inClusters(held, (members, rows) -> {
            Map<Integer, Integer> columns = columns(members);
            return nullSpace(members, rows).stream()
                    .map(motion -> spread(motion, columns))
                    .toList();
        });
    }

    private double[] spread(double[] motion, Map<Integer, Integer> columns) {
        double[] all = new double[blockOf.length];
        for (int unknown = 0; unknown < all.length; unknown++) {
            if (columns.containsKey(blockOf[unknown])) {
                double[] row = new double[motion.length];
                fill(new LinearForm(new int[] {unknown}, new double[] {1}), columns, row);
                all[unknown] = Vectors.dot(row, motion);
            }
        }
        return all;
    }

    private <T> List<T> inClusters(List<LinearForm> held, BiFunction<List<Integer>, List<LinearForm>, List<T>> test) {
        Partition clusters = new Partition(blocks.size());
        for (LinearForm form : held) {
            blocksOf(form).reduce((first, other) -> {
                clusters.join(first, other);
                return first;
            });
        }
        Map<Integer, List<LinearForm>> rows = new HashMap<>();
        held.forEach(form -> blocksOf(form).findFirst().ifPresent(block -> rows.computeIfAbsent(
                        clusters.leader(block), unused -> new ArrayList<>())
                .add(form)));
        List<T> free = new ArrayList<>();
        IntStream.range(0, blocks.size())
                .boxed()
                .collect(Collectors.groupingBy(clusters::leader, TreeMap::new, Collectors.toList()))
                .forEach((leader, members) -> free.addAll(test.apply(members, rows.getOrDefault(leader, List.of()))));
        return free;
    }

    private IntStream blocksOf(LinearForm form) {
        return Arrays.stream(form.unknowns()).map(unknown -> blockOf[unknown]).filter(block -> block >= 0);
    }

    /** The first column of each block. */
    private Map<Integer, Integer> columns(List<Integer> members) {
        Map<Integer, Integer> columns = new HashMap<>();
        int width = 0;
        for (int member : members) {
            columns.put(member, width);
            width += blocks.get(member).width();
        }
        return columns;
    }

    private List<double[]> nullSpace(List<Integer> members, List<LinearForm> held) {
        Map<Integer, Integer> columns = columns(members);
        int width =
                members.stream().mapToInt(member -> blocks.get(member).width()).sum();
        double[][] rows = new double[held.size()][width];
        for (int k = 0; k < rows.length; k++) {
            fill(held.get(k), columns, rows[k]);
        }
        return LeastSquares.nullSpace(rows, width, NEGLIGIBLE);
    }

    private List<Free> test(List<Integer> members, List<LinearForm> held) {
        Map<Integer, Integer> columns = columns(members);
        List<double[]> motions = nullSpace(members, held);
        Set<String> joined = members.stream()
                .map(blocks::get)
                .filter(block -> block.link == null)
                .map(block -> block.part.name())
                .collect(Collectors.toSet());
        List<Free> free = new ArrayList<>();
        for (int member : members) {
            Block block = blocks.get(member);
            int first = columns.get(member);
            double[][] own = motions.stream()
                    .map(motion -> Arrays.copyOfRange(motion, first, first + block.width()))
                    .filter(motion -> Vectors.norm(motion) > MotionWords.NEGLIGIBLE)
                    .toArray(double[][]::new);
            // The unknowns of a connection come last, and are not news if they only go along with a body.
            if (own.length > 0 && (block.link == null || free.isEmpty())) {
                free.add(new Free(Optional.ofNullable(block.part), joined, problem(block, own, members.size() > 1)));
            }
        }
        return free;
    }

    /** The form's value in each motion, over the size of its terms, so that what cancels stays small. */
    private void fill(LinearForm form, Map<Integer, Integer> columns, double[] row) {
        double size = Arrays.stream(form.coefficients()).map(Math::abs).sum();
        for (int i = 0; i < form.unknowns().length && size > 0; i++) {
            int unknown = form.unknowns()[i];
            if (blockOf[unknown] < 0) {
                continue;
            }
            Block block = blocks.get(blockOf[unknown]);
            int first = columns.get(blockOf[unknown]);
            double coefficient = form.coefficients()[i] / size;
            int component = unknown % 2;
            if (block.width() == 3) {
                Vector arm = block.part
                        .basis()
                        .anchor((unknown - block.part.unknown(0, 0)) / 2)
                        .minus(block.box.centre());
                row[first + component] += coefficient;
                row[first + 2] += coefficient * arm.left().component(component) / block.box.diagonal();
            } else if (unknown >= bodies.unknownCount() || component == 1) {
                row[first] += coefficient;
            }
        }
    }

    private static Problem problem(Block block, double[][] motions, boolean connected) {
        if (block.link != null) {
            return Problem.error(
                    block.link.location(),
                    "nothing holds a motion of the connection '" + block.link.name
                            + "'; give it a value, or connect it to more of the body");
        }
        List<String> words =
                block.width() == 1 ? List.of("move along the axis, y") : MotionWords.of(motions, block.box);
        String piece = block.whole ? "" : "the detached piece around " + block.box.centre() + " of ";
        return Problem.error(
                block.part.body().values().location(),
                piece + "the body '" + block.part.name() + "' is free to " + String.join(" and to ", words)
                        + (connected ? ", despite its connections" : "") + "; add a support that stops "
                        + (words.size() == 1 ? "it" : "each motion"));
    }
}
