package org.kerf.xfem.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.core.basis.Basis;
import org.kerf.core.basis.Crack;
import org.kerf.core.basis.Piece;
import org.kerf.core.basis.Tip;
import org.kerf.core.basis.TipFunctions;
import org.kerf.core.basis.Trace;
import org.kerf.core.geometry.Segment;
import org.kerf.core.geometry.Vector;

/**
 * A basis that wraps another, and may jump across cracks. Far from them it hands out the other's pieces as they are.
 */
final class CrackedBasis implements Basis {
    private final Basis plain;
    private final FunctionTable table;

    /** By number. A cell's first piece has the number of the cell; its others come after all cells. */
    private final Map<Integer, CutPiece> pieces = new HashMap<>();

    private final BitSet replaced = new BitSet();
    private final Map<String, List<Trace>> edges = new LinkedHashMap<>();
    private final Map<String, List<Trace>> faces = new HashMap<>();
    private int pieceCount;

    CrackedBasis(Basis plain, List<Crack> cracks, Function<Tip, TipFunctions.Family> families, Predicate<Tip> yields) {
        this.plain = plain;
        table = new FunctionTable(plain);
        pieceCount = plain.pieceCount();
        CellRuns runs = new CellRuns(plain);
        Basis unity = plain.partitionOfUnity();
        CellRuns hats = unity == plain ? runs : new CellRuns(unity);
        Cutter cutter = new Cutter(runs, cracks);
        Jumps jumps = new Jumps(plain, cutter, table);
        List<Tip> tips = cracks.stream().flatMap(crack -> crack.tips().stream()).toList();
        List<TipZone> zones = tips.stream()
                .map(tip -> new TipZone(hats, tip, families.apply(tip), yields.test(tip), cutter, table))
                .toList();
        SortedSet<Integer> cells = new TreeSet<>(jumps.cells());
        zones.forEach(zone -> cells.addAll(zone.cells()));
        Map<Integer, IncompatibleModes> modes = IncompatibleModes.of(runs, cells);
        Map<Integer, List<Integer>> piecesOfCell = new HashMap<>();
        for (int cell : cells) {
            List<Integer> numbers = new ArrayList<>();
            for (CutPiece piece : divide(
                    cell,
                    cutter.fragments(cell),
                    jumps,
                    zones.stream().filter(zone -> zone.cells().contains(cell)).toList(),
                    modes.get(cell))) {
                int number = numbers.isEmpty() ? cell : pieceCount++;
                numbers.add(number);
                pieces.put(number, piece);
                replaced.set(number);
                piece.fragments().stream()
                        .flatMap(fragment -> fragment.polygon().sides().stream())
                        .forEach(side -> cutter.cutAlong(side)
                                .ifPresent(cut -> faces.computeIfAbsent(cut.crack(), name -> new ArrayList<>())
                                        .add(piece.face(
                                                new Segment(
                                                        cut.segment().nearest(side.from()),
                                                        cut.segment().nearest(side.to())),
                                                number))));
            }
            piecesOfCell.put(cell, numbers);
        }
        plain.edges()
                .forEach((name, traces) -> edges.put(
                        name,
                        traces.stream()
                                .flatMap(trace -> cells.contains(trace.piece())
                                        ? piecesOfCell.get(trace.piece()).stream()
                                                .flatMap(number -> pieces.get(number).share(trace, number).stream())
                                                .flatMap(share ->
                                                        MeshFaces.splitAtTips(this, share, tips, cutter.tolerance()))
                                        : Stream.of(trace))
                                .toList()));
    }

    /** Fragments make one piece if they have the same functions, and lie on the same side of each tip. */
    private List<CutPiece> divide(
            int cell, List<Fragment> fragments, Jumps jumps, List<TipZone> zones, IncompatibleModes modes) {
        Map<List<Integer>, List<Fragment>> groups = new LinkedHashMap<>();
        List<Tip> surrounded = zones.stream()
                .map(TipZone::tip)
                .filter(tip ->
                        angles(tip, fragments).getMax() - angles(tip, fragments).getMin() > 2)
                .toList();
        for (Fragment fragment : fragments) {
            IntStream sides = surrounded.stream()
                    .mapToInt(tip -> tip.angle(fragment.polygon().centre()) > 0 ? 1 : 0);
            groups.computeIfAbsent(
                            IntStream.concat(Arrays.stream(jumps.functions(fragment)), sides)
                                    .boxed()
                                    .toList(),
                            key -> new ArrayList<>())
                    .add(fragment);
        }
        return groups.values().stream()
                .map(group -> {
                    int[] functions = jumps.functions(group.get(0));
                    List<TipTerm> terms = zones.stream()
                            .map(zone -> zone.on(
                                    cell,
                                    functions,
                                    (angles(zone.tip(), group).getMin()
                                                    + angles(zone.tip(), group).getMax())
                                            / 2))
                            .toList();
                    return new CutPiece(
                            plain.piece(cell), plain.degree(cell), group, groups.size() == 1, functions, terms, modes);
                })
                .toList();
    }

    private static DoubleSummaryStatistics angles(Tip tip, List<Fragment> fragments) {
        return fragments.stream()
                .mapToDouble(fragment -> tip.angle(fragment.polygon().centre()))
                .summaryStatistics();
    }

    @Override
    public int degree() {
        return plain.degree();
    }

    @Override
    public int degree(int piece) {
        return plain.degree(piece(piece).cell());
    }

    @Override
    public boolean isSingular(int function) {
        return table.isSingular(function);
    }

    @Override
    public int functionCount() {
        return table.count();
    }

    @Override
    public int pieceCount() {
        return pieceCount;
    }

    @Override
    public Piece piece(int index) {
        return replaced.get(index) ? pieces.get(index) : plain.piece(index);
    }

    @Override
    public Vector anchor(int function) {
        return table.anchor(function);
    }

    @Override
    public Role role(int function) {
        return table.role(function);
    }

    @Override
    public boolean mayBeRedundant(int function) {
        return table.mayBeRedundant(function);
    }

    @Override
    public Map<String, List<Trace>> edges() {
        return Collections.unmodifiableMap(edges);
    }

    @Override
    public List<Trace> faces(String crack) {
        return Collections.unmodifiableList(faces.getOrDefault(crack, List.of()));
    }
}
