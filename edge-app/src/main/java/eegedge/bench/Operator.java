package eegedge.bench;

import eegedge.error.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** The person at the bench. */
public final class Operator {
    private final BufferedReader answers;
    private final PrintWriter out;
    private final boolean saidNobodyIsWearing;

    public Operator(Reader answers, PrintWriter out, boolean saidNobodyIsWearing) {
        this.answers = new BufferedReader(answers);
        this.out = out;
        this.saidNobodyIsWearing = saidNobodyIsWearing;
    }

    /** Throws unless the answer is the whole word "yes". */
    void confirmNobodyIsWearing() {
        if (saidNobodyIsWearing) {
            return;
        }
        tell("Bench equipment can connect the electrodes to the mains. Take them all off the person first.");
        String answer = prompt("Is nobody wearing the electrodes? Type yes to go on: ");
        if (answer == null || !answer.strip().equalsIgnoreCase("yes")) {
            throw new InputException("the bench runs only when nobody is wearing the electrodes; answer yes, or pass"
                    + " --nobody-wearing");
        }
    }

    /** Waits until the person has done something. */
    void ask(String instruction) {
        if (prompt(instruction + " Then press Enter. ") == null) {
            throw new InputException("the input ended while the bench waited for a person; run it in a terminal, or"
                    + " use a SCPI generator with --set bench.each_input=false");
        }
    }

    void tell(String line) {
        out.println(line);
        out.flush();
    }

    private @Nullable String prompt(String text) {
        out.print(text);
        out.flush();
        try {
            String answer = answers.readLine();
            if (answer == null) {
                tell("");
            }
            return answer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
