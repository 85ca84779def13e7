package org.kerf.tests.plugins;

import java.nio.file.Path;
import org.kerf.core.plugin.Importer;
import org.kerf.model.text.TextFile;

/** Reads a file that holds one length. */
public final class BarImporter implements Importer {
    @Override
    public boolean accepts(Path file) {
        return file.toString().endsWith(".bar");
    }

    @Override
    public String translate(Path file) {
        return """
                kerf: 1
                space: plane-stress
                materials: {m: {type: elastic, E: 100, nu: 0}}
                bodies: {b: {shape: {type: rectangle, from: [0, 0], to: [LENGTH, 1]}, material: m}}
                supports: [{where: b.left, ux: 0, uy: 0}]
                loads: [{type: traction, where: b.right, value: [1, 0]}]
                """
                .replace("LENGTH", TextFile.read(file).text().strip());
    }
}
