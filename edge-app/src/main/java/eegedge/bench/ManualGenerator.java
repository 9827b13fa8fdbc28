package eegedge.bench;

/** A generator whose knobs a person turns. */
final class ManualGenerator implements Generator {
    private final Operator operator;

    ManualGenerator(Operator operator) {
        this.operator = operator;
    }

    @Override
    public String name() {
        return "set by hand";
    }

    @Override
    public void sine(double hz, double voltsPeakToPeak) {
        operator.ask("Set the generator to a sine of " + Numbers.plain(hz) + " Hz, "
                + Numbers.fixed(voltsPeakToPeak, voltsPeakToPeak < 0.1 ? 6 : 3)
                + " V peak to peak, no offset, high-Z load, output on.");
    }

    @Override
    public void close() {
        operator.tell("Switch the generator's output off.");
    }
}
