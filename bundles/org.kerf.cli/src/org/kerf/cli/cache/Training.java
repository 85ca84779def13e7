package org.kerf.cli.cache;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kerf.cli.Console;
import org.kerf.cli.Kerf;

/** Runs short jobs of the usual kinds, from which Java learns what the launcher's cache should hold. */
public final class Training {
    private Training() {}

    /** Takes the folder of the examples, and one for the results. */
    public static void main(String[] folders) {
        String out = "--out=" + folders[1];
        Path examples = Path.of(folders[0]);
        execute("check", examples.resolve("graded-cylinder.kerf.yaml"));
        execute("run", examples.resolve("edge-crack.kerf.yaml"), out);
        execute("run", examples.resolve("graded-cylinder-shock.kerf.yaml"), out, "--set=analysis.end=1e-6");
        execute(
                "run",
                examples.resolve("thick-cylinder.kerf.yaml"),
                out,
                "--no-report",
                "--set=analysis.steps=3",
                "--set=bodies.wall.element=quad8",
                "--set=bodies.wall.mesh.divisions=[8, 4]");
        // Java writes its cache as it exits, which a worker that is still there must not put off.
        System.exit(0);
    }

    private static void execute(String command, Path model, String... options) {
        List<String> arguments = new ArrayList<>(List.of(command, model.toString()));
        arguments.addAll(List.of(options));
        Kerf.execute(arguments, new Console(new PrintWriter(System.out), new PrintWriter(System.err)));
    }
}
