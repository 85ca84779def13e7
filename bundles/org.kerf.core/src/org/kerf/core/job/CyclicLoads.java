package org.kerf.core.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Tells what cycles in fatigue from what is steady: among loads, fields, connections and supports that move. */
public final class CyclicLoads {
    private CyclicLoads() {}

    private record Scaled(Amplitude full, double factor, boolean cycles) implements Amplitude {
        @Override
        public double at(double time) {
            return factor * full.at(time);
        }

        @Override
        public List<Double> corners(double end) {
            return full.corners(end);
        }
    }

    /** The amplitude that was written, or the usual one. What is there before the loading is steady by default. */
    static Amplitude amplitude(Values values, Amplitude usual, boolean initial) {
        Amplitude given = values.optional("amplitude", Amplitude.class).orElse(initial ? time -> 1 : usual);
        // A plug-in may have a key of this name and another kind.
        boolean steady = values.optional("steady", Object.class)
                .map(Boolean.TRUE::equals)
                .orElse(initial);
        return steady ? new Scaled(given, 1, false) : given;
    }

    public static boolean hasSteady(Job job) {
        return acting(job).anyMatch(amplitude -> !amplitude.cycles());
    }

    static boolean hasCyclic(Job job) {
        return acting(job).anyMatch(Amplitude::cycles);
    }

    private static Stream<Amplitude> acting(Job job) {
        return Stream.of(
                        job.loads().stream()
                                .filter(load -> !isOfField(job, load))
                                .map(Job.Loading::amplitude),
                        job.fields().stream().map(Job.Scalar::amplitude),
                        job.connections().values().stream().map(Job.Link::amplitude),
                        job.supports().stream()
                                .filter(support -> !support.isStill())
                                .map(Job.Support::amplitude))
                .flatMap(amplitudes -> amplitudes);
    }

    /** The amplitude of a field's own eigenstrain is in the field. */
    private static boolean isOfField(Job job, Job.Loading load) {
        return job.fields().stream()
                .anyMatch(field -> field.field().arguments() == load.load().arguments());
    }

    /** The same job with all that cycles at a multiple of what the model gives. */
    public static Job at(Job job, double level) {
        UnaryOperator<Amplitude> scale = amplitude -> !amplitude.cycles()
                ? amplitude
                : new Scaled(amplitude instanceof Scaled earlier ? earlier.full : amplitude, level, true);
        Map<String, Job.Link> links = new LinkedHashMap<>();
        job.connections()
                .forEach((name, link) -> links.put(
                        name, new Job.Link(link.connection(), scale.apply(link.amplitude()), link.isTightening())));
        return job.under(
                job.supports().stream()
                        .map(each -> each.with(scale.apply(each.amplitude()), each.span()))
                        .toList(),
                job.loads().stream()
                        .map(each -> isOfField(job, each)
                                ? each
                                : new Job.Loading(each.load(), scale.apply(each.amplitude())))
                        .toList(),
                job.fields().stream()
                        .map(each -> new Job.Scalar(each.field(), scale.apply(each.amplitude())))
                        .toList(),
                links);
    }
}
