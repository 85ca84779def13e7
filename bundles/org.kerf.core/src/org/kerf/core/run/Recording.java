package org.kerf.core.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerf.core.internal.diagnostics.BalanceWatch;
import org.kerf.core.internal.diagnostics.UnitSlips;
import org.kerf.core.internal.diagnostics.Watch;
import org.kerf.core.job.Findings;
import org.kerf.core.job.Job;
import org.kerf.core.output.Output;
import org.kerf.core.output.Overlay;
import org.kerf.core.results.LoadBalance;
import org.kerf.core.results.Table;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Checkpoint;
import org.kerf.core.solve.Solution;
import org.kerf.core.solve.Structure;

/** Fills the outputs' tables step by step, on whatever mesh each step has. */
final class Recording {
    private final Job job;
    private final Findings findings;
    private final Map<String, Output.Recorder> recorders = new LinkedHashMap<>();
    private final Map<String, List<Table.Line>> lines = new HashMap<>();
    private final Map<String, List<String>> columns = new HashMap<>();
    private final ContactViews contacts = new ContactViews();
    private final FaceViews faces = new FaceViews();
    private final List<Watch> watches;
    private final Optional<MeasuresTable> measures;
    private final boolean balanced;
    private final BalanceWatch balance;
    private Structure prepared;
    private Map<String, List<Output.Row>> latest = Map.of();

    Recording(Job job, Findings findings) {
        this.job = job;
        this.findings = findings;
        balanced = !job.analysis().value().has(Capability.MODE_SHAPES);
        UnitSlips.check(job);
        watches = balanced ? Watch.of(job, findings) : List.of();
        measures = MeasuresTable.of(job);
        balance = new BalanceWatch(job, findings);
    }

    /** Leaves what the outputs refuse in the findings. */
    void prepare(Structure structure) {
        job.outputs()
                .forEach((name, output) -> findings.verify(
                        output.location(),
                        () -> recorders.put(name, output.value().prepare(structure))));
        recorders
                .keySet()
                .forEach(name ->
                        columns.put(name, job.outputs().get(name).value().columns()));
        prepared = structure;
    }

    /** Saves or restores all that was recorded before this step. On a new mesh the recorders start afresh. */
    void keep(Checkpoint checkpoint, Solution next) {
        for (String name : job.outputs().keySet()) {
            List<Table.Line> kept = checkpoint.keepAll(Table.Line.class, lines.getOrDefault(name, List.of()));
            lines.put(name, new ArrayList<>(kept));
        }
        contacts.keep(checkpoint, next.structure());
        faces.keep(checkpoint, next.structure());
        watches.forEach(watch -> watch.keep(checkpoint));
        measures.ifPresent(table -> table.keep(checkpoint));
        balance.keep(checkpoint);
        if (checkpoint.keep(isPrepared(next.structure()))) {
            follow(next);
            recorders.values().forEach(recorder -> recorder.keep(checkpoint));
        }
    }

    /** A support that starts or ends changes the structure, but not its parts. */
    private boolean isPrepared(Structure structure) {
        return structure == prepared
                || prepared != null
                        && structure.parts().get(0) == prepared.parts().get(0);
    }

    private void follow(Solution solution) {
        if (!isPrepared(solution.structure())) {
            prepare(solution.structure());
            findings.throwErrors();
        }
    }

    /** A step enters all the tables or none. */
    void record(Solution solution) {
        follow(solution);
        Map<String, List<Output.Row>> rows = new LinkedHashMap<>();
        recorders.forEach(
                (name, recorder) -> rows.put(name, job.outputs().get(name).call(unused -> recorder.record(solution))));
        if (balanced) {
            balance.look(solution);
        }
        contacts.record(solution);
        faces.record(solution);
        watches.forEach(watch -> watch.look(solution));
        measures.ifPresent(table -> table.record(solution));
        latest = rows;
        rows.forEach((name, recorded) -> recorded.forEach(row -> {
            if (!isSound(job.outputs().get(name).value(), columns.get(name), row.values())) {
                job.outputs()
                        .get(name)
                        .arguments()
                        .warn("the output '" + name + "' has values that are not numbers; do not use them");
            }
            lines.computeIfAbsent(name, unused -> new ArrayList<>())
                    .add(new Table.Line(solution.step(), solution.time(), row.label(), row.values()));
        }));
    }

    private static boolean isSound(Output output, List<String> columns, double[] values) {
        for (int k = 0; k < values.length; k++) {
            if (Double.isInfinite(values[k]) || Double.isNaN(values[k]) && !output.mayBeEmpty(columns.get(k))) {
                return false;
            }
        }
        return true;
    }

    /** Those of the last step that was recorded. Where several outputs give one name, each but the first is named. */
    List<Overlay> overlays() {
        Map<String, Overlay> overlays = new LinkedHashMap<>();
        recorders.forEach((output, recorder) -> recorder.overlays().forEach(overlay -> {
            String name = overlay.name() + (overlays.containsKey(overlay.name()) ? " (" + output + ")" : "");
            overlays.put(name, new Overlay(name, overlay.perCell(), overlay.sampler()));
        }));
        return List.copyOf(overlays.values());
    }

    List<Output.Row> latestRows(String output) {
        return latest.getOrDefault(output, List.of());
    }

    Optional<LoadBalance> balance() {
        return balance.latest();
    }

    /** Ends the recording. */
    Map<String, Table> finish() {
        recorders.values().forEach(Output.Recorder::finish);
        watches.forEach(Watch::finish);
        return tables();
    }

    /** As they stand. */
    Map<String, Table> tables() {
        Map<String, Table> tables = new LinkedHashMap<>();
        job.outputs()
                .forEach((name, output) -> tables.put(
                        name,
                        new Table(
                                name,
                                output.value().labelColumn(),
                                output.value().columns(),
                                List.copyOf(lines.getOrDefault(name, List.of())))));
        measures.ifPresent(table -> tables.put(table.name(), table.table()));
        Stream.concat(contacts.tables().stream(), faces.tables().stream())
                .forEach(table -> tables.putIfAbsent(table.name(), table));
        return tables;
    }
}
