package org.kerf.core.run;

import java.util.ArrayList;
import java.util.List;
import org.kerf.core.internal.assembly.BodyPart;
import org.kerf.core.job.Job;
import org.kerf.core.output.Overlay;
import org.kerf.core.results.FieldFrame;
import org.kerf.core.solve.Capability;
import org.kerf.core.solve.Part;
import org.kerf.core.solve.Procedure;
import org.kerf.core.solve.Solution;

/** Makes the frames of a run, and keeps what they share for as long as the parts stay the same. */
final class Frames {
    private final Job job;
    private List<PartSites> parts = List.of();

    Frames(Job job) {
        this.job = job;
    }

    FieldFrame of(Solution step, List<Overlay> overlays) {
        return new FrameBuilder(step, overlays).build(sites(step));
    }

    private synchronized List<PartSites> sites(Solution step) {
        Procedure analysis = job.analysis().value();
        boolean again = step.time() != analysis.endTime() && !analysis.has(Capability.CRACK_GROWTH);
        List<PartSites> present = new ArrayList<>();
        for (Part part : step.structure().parts()) {
            int body = present.size();
            present.add(
                    body < parts.size() && parts.get(body).part() == part
                            ? parts.get(body)
                            : new PartSites((BodyPart) part, again));
        }
        parts = present;
        return present;
    }
}
