package org.kerf.importers.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerf.core.geometry.Knots;
import org.kerf.core.plugin.Importer;

/** The geometry files of GeoPDEs. Their lists of interfaces are not trusted: patches join where they coincide. */
public final class GeoPdesImporter implements Importer {
    @Override
    public boolean accepts(Path file) {
        return Bytes.head(file).matches("(?s)#\\s*nurbs (mesh|geometry).*");
    }

    @Override
    public String translate(Path file) {
        return ModelText.starter(file, SplineDraft.MESH);
    }

    @Override
    public Optional<Geometry> geometry(Path file, Optional<String> part) {
        Bytes in = new Bytes(file);
        return Optional.of(SplineDraft.located(in::error, () -> read(in)));
    }

    private static Patches read(Bytes in) {
        in.hasMore();
        boolean modern = !in.line().matches(".*v\\.?\\s*0\\..*");
        if (skipped(in).integer() != 2) {
            throw in.error("the patches are not surfaces; give a geometry with two parametric directions");
        }
        long coordinates = modern ? in.integer() : 2;
        if (coordinates != 2 && coordinates != 3) {
            throw in.error("points have " + coordinates + " coordinates; give 2, or 3 with a constant z");
        }
        String[] counts = in.line().split("\\s+");
        int patches =
                counts[0].isEmpty() ? 1 : in.count((long) Bytes.parse(counts[0]).orElse(-1), 20);
        SplineDraft draft = new SplineDraft();
        for (int patch = 0; patch < patches; patch++) {
            if (Character.toUpperCase(skipped(in).peek(0)) == 'P') {
                in.line();
            }
            patch(in, (int) coordinates, draft);
        }
        while (skipped(in).hasMore()) {
            String[] title = in.line().toLowerCase(Locale.ROOT).split("\\s+");
            if (title[0].equals("boundary")) {
                boundary(in, ModelText.printable(String.join("-", title)), draft);
            } else if (title[0].equals("patch")) {
                throw in.error("there are more patches than the first line counts; correct it");
            }
        }
        return draft.build(Map.of());
    }

    private static void patch(Bytes in, int coordinates, SplineDraft draft) {
        int[] sizes = IntStream.generate(() -> in.count(skipped(in).integer(), 2))
                .limit(4)
                .toArray();
        Knots first = Knots.checked(sizes[0], numbers(in, sizes[0] + sizes[2] + 1L));
        Knots second = Knots.checked(sizes[1], numbers(in, sizes[1] + sizes[3] + 1L));
        double[][] rows = Stream.generate(() -> numbers(in, (long) sizes[2] * sizes[3]))
                .limit(coordinates + 1)
                .toArray(double[][]::new);
        double[] weights = rows[coordinates];
        // The coordinates are premultiplied by the weights.
        draft.add(
                first,
                second,
                IntStream.range(0, weights.length)
                        .mapToObj(k -> new double[] {
                            rows[0][k] / weights[k],
                            rows[1][k] / weights[k],
                            coordinates == 3 ? rows[2][k] / weights[k] : 0,
                            weights[k]
                        })
                        .toList());
    }

    private static void boundary(Bytes in, String name, SplineDraft draft) {
        for (int left = in.count(skipped(in).integer(), 4); left > 0; left--) {
            long patch = skipped(in).integer();
            long side = in.integer();
            if (patch < 1 || patch > draft.size() || side < 1 || side > 4) {
                throw in.error("there is no side " + side + " of a patch " + patch + "; correct the boundary");
            }
            draft.name((int) patch - 1, (int) side - 1, name);
        }
    }

    private static double[] numbers(Bytes in, long count) {
        return DoubleStream.generate(() -> skipped(in).number())
                .limit(in.count(count, 2))
                .toArray();
    }

    /** Past any comments. */
    private static Bytes skipped(Bytes in) {
        while (in.peek(0) == '#') {
            in.line();
        }
        return in;
    }
}
