package org.kerf.launcher;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import javax.swing.JOptionPane;

/** Does for Windows what the script kerf does elsewhere. The scripts for cmd give it all by the environment. */
final class Launcher {
    /** Comes first for a workbench that is to outlive its console. */
    private static final String DETACH = "--detach";
    /** Set for the launcher that stays with such a workbench. */
    private static final String WINDOWLESS = "kerf.windowless";

    private final Path script = Path.of(variable("KERF_SCRIPT").orElse(System.getProperty("java.class.path")))
            .toAbsolutePath();
    private final Path home = script.getParent();
    private final Path state = userFolder("LOCALAPPDATA").resolve("kerf");
    private final Path plugins = variable("KERF_PLUGINS")
            .map(Path::of)
            .orElse(userFolder("APPDATA")
                    .resolve(script.getFileName().toString().replaceFirst("\\.\\w+$", ""))
                    .resolve("plugins"));
    private final List<String> words = Arguments.split(Arguments.withCarets(
            variable("KERF_ARGUMENTS").orElse(""), variable("KERF_SHELL").orElse("")));
    private final boolean detached = words.indexOf(DETACH) == 0 && words.indexOf("workbench") == 1;
    private final List<String> arguments = words.subList(detached ? 1 : 0, words.size());
    private final Product product = new Product(
            home, argument(0).equals("workbench") && !List.of("--help", "-h").contains(argument(1)));

    private Launcher() {}

    /** Returns the exit status. */
    static int launch() throws InterruptedException {
        try {
            return new Launcher().run();
        } catch (IOException failure) {
            complain(failure.getMessage());
        } catch (InvalidPathException failure) {
            complain(failure.getInput() + " cannot be a folder's name; set KERF_PLUGINS and KERF_CACHE without quotes");
        }
        return 2;
    }

    private int run() throws IOException, InterruptedException {
        if (!Files.isDirectory(product.folder())) {
            throw new IOException("this distribution has no workbench; use 'kerf run', or one that has");
        }
        Optional<Path> cache = product.cache(variable("KERF_CACHE")
                .map(Path::of)
                .orElse(state.resolve("cache"))
                .toAbsolutePath());
        if (detached && !Boolean.getBoolean(WINDOWLESS)) {
            new ProcessBuilder(
                            Product.java(false),
                            "-Xmx32m",
                            "-XX:+UseSerialGC",
                            "-D" + WINDOWLESS + "=true",
                            "-jar",
                            home.resolve("launcher.jar").toString())
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
            return 0;
        }

        // Equinox installs no bundle in a configuration that is read-only. So a run that may have to gets a copy.
        boolean shared = cache.isPresent()
                && !product.workbench()
                && !argument(0).equals("plugin")
                && Folders.list(plugins).stream()
                        .noneMatch(file -> file.toString().endsWith(".jar"));
        Path source = cache.orElse(product.folder());
        Path area = shared ? source : Folders.temporary();
        Runnable tidy = () -> {
            if (!shared) {
                Folders.remove(area);
            }
        };
        try {
            if (!shared) {
                Folders.copy(source.resolve("configuration"), area.resolve("configuration"));
            }
            boolean console = !Boolean.getBoolean(WINDOWLESS);
            ProcessBuilder process = product.process(
                    Product.java(console),
                    JavaOptions.of(
                            argument(0), source, variable("KERF_JAVA_OPTIONS").orElse("")),
                    area,
                    settings(shared),
                    arguments);
            return console ? inConsole(process, tidy) : withoutConsole(process);
        } finally {
            tidy.run();
        }
    }

    private Properties settings(boolean shared) {
        Properties settings = new Properties();
        settings.setProperty("osgi.configuration.area.readOnly", String.valueOf(shared));
        settings.setProperty("osgi.locking", "none");
        settings.setProperty("kerf.root", home.toString());
        settings.setProperty("kerf.home", home.toString());
        settings.setProperty("kerf.launcher", script.toString());
        settings.setProperty("kerf.plugins", plugins.toString());
        if (product.workbench()) {
            settings.setProperty("osgi.instance.area", state.toString());
        } else {
            settings.setProperty(
                    Framework.LAUNCHER_PID,
                    String.valueOf(ProcessHandle.current().pid()));
        }
        if (System.console() != null) {
            settings.setProperty(
                    "kerf.console.encoding", System.console().charset().name());
        }
        return settings;
    }

    private static int inConsole(ProcessBuilder process, Runnable tidy) throws IOException, InterruptedException {
        Process run = process.inheritIO().start();
        // Ctrl+C reaches both processes. The run needs time to keep its finished steps, and its status is the one to
        // give.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            int status = run.onExit().join().exitValue();
            tidy.run();
            Runtime.getRuntime().halt(status);
        }));
        return run.waitFor();
    }

    private int withoutConsole(ProcessBuilder process) throws IOException, InterruptedException {
        Process run = process.redirectErrorStream(true).start();
        String said = new String(run.getInputStream().readAllBytes(), Charset.defaultCharset());
        int status = run.waitFor();
        if (status != 0) {
            complain("The workbench ended with status " + status + ".\n"
                    + said.lines().limit(10).collect(Collectors.joining("\n"))
                    + "\nIts log, if it wrote one, is " + state.resolve(".metadata/.log"));
        }
        return status;
    }

    private static void complain(String message) {
        if (Boolean.getBoolean(WINDOWLESS)) {
            JOptionPane.showMessageDialog(null, message, "Kerf cannot run", JOptionPane.ERROR_MESSAGE);
        } else {
            System.err.println("kerf: " + message);
        }
    }

    private String argument(int index) {
        return index < arguments.size() ? arguments.get(index) : "";
    }

    private static Path userFolder(String name) {
        return Path.of(variable(name).orElse(System.getProperty("user.home")));
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
