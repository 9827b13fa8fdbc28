package eegedge.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Runs reference code in Debian's Python, which has SciPy, PyWavelets and MNE. */
public final class Python {
    public static final Path INTERPRETER = Path.of("/usr/bin/python3");

    private Python() {}

    /** Runs a script with arguments in sys.argv and gives what it prints. A failed assert fails the test. */
    public static String run(String script, Object... arguments) throws Exception {
        if (!Files.isExecutable(INTERPRETER)) {
            return Peers.missing(INTERPRETER + " is not installed");
        }
        List<String> command = new ArrayList<>(List.of(INTERPRETER.toString(), "-c", script));
        command.addAll(Child.words(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("OPENBLAS_NUM_THREADS", "1");
        builder.environment().put("PYTHONUTF8", "1");
        try (Child python = new Child(builder)) {
            if (python.exitCode() != 0 && python.err().contains("ModuleNotFoundError")) {
                return Peers.missing(python.err().strip().lines().reduce("", (first, last) -> last));
            }
            return python.succeed();
        }
    }

    /** Runs a script that has numpy as np and the inputs in the list x, and leaves its arrays in the list y. */
    public static double[][] compute(String script, double[]... inputs) throws Exception {
        Path file = Files.createTempFile("arrays", ".txt");
        try {
            Files.write(
                    file,
                    Arrays.stream(inputs)
                            .map(row -> Arrays.stream(row)
                                    .mapToObj(Double::toString)
                                    .collect(Collectors.joining(" ")))
                            .toList());
            String printed = run(
                    "import sys, numpy as np\nx = [np.array(row.split(), float) for row in open(sys.argv[1])]\n"
                            + script + "\nfor row in y: print(*(repr(float(v)) for v in np.ravel(row)))",
                    file);
            return printed.replace("nan", "NaN")
                    .replace("inf", "Infinity")
                    .lines()
                    .map(row -> Arrays.stream(row.split(" ", -1))
                            .filter(word -> !word.isEmpty())
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
        } finally {
            Files.delete(file);
        }
    }
}
