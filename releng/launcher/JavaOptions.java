package org.kerf.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Java's options. They are those of the script kerf, which gives the reasons; tests/windows compares the two. */
final class JavaOptions {
    private static final String FIXED =
            """
            -XX:+IgnoreUnrecognizedVMOptions -XX:+UseParallelGC -XX:GCTimeRatio=4
            -XX:MaxInlineLevel=4 -XX:FreqInlineSize=100 -XX:InlineSmallCode=700
            -XX:C1MaxInlineSize=12 -XX:Tier3BackEdgeThreshold=5000
            -XX:Tier4InvocationThreshold=40000 -XX:Tier4MinInvocationThreshold=5000
            -XX:Tier4CompileThreshold=120000 -XX:Tier4BackEdgeThreshold=200000
            -XX:InitialTenuringThreshold=1 -XX:MaxTenuringThreshold=1 -XX:-UsePerfData
            -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0
            -Xlog:disable -XX:-PrintWarnings --enable-native-access=ALL-UNNAMED
            """;

    private JavaOptions() {}

    /** The user's come last, and so prevail. */
    static List<String> of(String command, Path cache, String users) {
        List<String> options = new ArrayList<>(List.of(FIXED.split("\\s+")));
        if (List.of("check", "list", "explain", "schema").contains(command) || command.startsWith("-")) {
            options.add("-XX:TieredStopAtLevel=1");
        }
        if (users.contains("-Xms") || users.contains("-Xmx") || users.contains("RAM")) {
            options.add("-XX:NewRatio=8");
        } else {
            int young = 32 * Math.min(8, Runtime.getRuntime().availableProcessors());
            options.addAll(List.of("-Xms" + (young + 320) + "m", "-Xmn" + young + "m", "-XX:MaxRAMPercentage=80"));
        }
        options.add("-XX:SharedArchiveFile=" + cache.resolve("classes.jsa"));
        options.addAll(Arguments.split(users));
        return options;
    }
}
