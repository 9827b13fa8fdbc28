package eegedge.dsp.filter;

import java.util.ArrayList;
import java.util.List;

/**
 * Recursive filters by the bilinear transform. Every section has its zeros on the unit circle and a gain of 1 or 0
 * at DC. StrictMath makes the coefficients the same on every processor.
 */
public final class IirDesign {
    private IirDesign() {}

    /** SciPy's {@code butter(order, cornerHz, "lowpass")}, for an even order. */
    public static List<Biquad> butterworthLowPass(int order, double cornerHz, double rateHz) {
        double corner = warp(cornerHz, rateHz);
        List<Biquad> sections = new ArrayList<>();
        for (int pair = pairs(order) - 1; pair >= 0; pair--) {
            double damping = 2 * corner * StrictMath.sin(poleAngle(pair, order));
            sections.add(bilinear(0, corner * corner, damping, corner * corner));
        }
        return sections;
    }

    /** SciPy's {@code butter(order, cornerHz, "highpass")}, for an even order. */
    public static List<Biquad> butterworthHighPass(int order, double cornerHz, double rateHz) {
        double corner = warp(cornerHz, rateHz);
        List<Biquad> sections = new ArrayList<>();
        for (int pair = pairs(order) - 1; pair >= 0; pair--) {
            sections.add(bilinear(1, 0, 2 * corner * StrictMath.sin(poleAngle(pair, order)), corner * corner));
        }
        return sections;
    }

    /** SciPy's {@code cheby2(order, depthDb, stopHz, "lowpass")}, for an even order. */
    public static List<Biquad> chebyshevLowPass(int order, double depthDb, double stopHz, double rateHz) {
        double stop = warp(stopHz, rateHz);
        List<Biquad> sections = new ArrayList<>();
        for (int pair = pairs(order) - 1; pair >= 0; pair--) {
            Complex inverse = inversePole(pair, order, depthDb);
            double poleSquared = stop * stop / inverse.normSquared();
            double zero = stop / StrictMath.cos(poleAngle(pair, order));
            sections.add(withZero(zero, -2 * inverse.re * poleSquared / stop, poleSquared));
        }
        return sections;
    }

    /** SciPy's {@code cheby2(order, depthDb, [lowHz, highHz], "bandstop")}: as many sections as the order. */
    public static List<Biquad> chebyshevBandStop(
            int order, double depthDb, double lowHz, double highHz, double rateHz) {
        double width = warp(highHz, rateHz) - warp(lowHz, rateHz);
        double centreSquared = warp(highHz, rateHz) * warp(lowHz, rateHz);
        List<Biquad> sections = new ArrayList<>();
        if (order % 2 == 1) {
            double damping = -width * inversePole(order / 2, order, depthDb).re;
            sections.add(withZero(Math.sqrt(centreSquared), damping, centreSquared));
        }
        // Each root r of the prototype becomes the two roots of s^2 - (width / r) s + centre^2.
        for (int pair = order / 2 - 1; pair >= 0; pair--) {
            Complex inverse = inversePole(pair, order, depthDb);
            double re = inverse.re * width / 2;
            double im = inverse.im * width / 2;
            Complex root = new Complex(re * re - im * im - centreSquared, 2 * re * im).upperSquareRoot();
            double zeroOffset = StrictMath.cos(poleAngle(pair, order)) * width / 2;
            for (int side = -1; side <= 1; side += 2) {
                Complex pole = new Complex(re + side * root.re, im + side * root.im);
                double zero = Math.sqrt(zeroOffset * zeroOffset + centreSquared) + side * zeroOffset;
                sections.add(withZero(zero, -2 * pole.re, pole.normSquared()));
            }
        }
        return sections;
    }

    /** One section that is 3 dB down at the two frequencies and has a null between them. */
    public static List<Biquad> notch(double lowHz, double highHz, double rateHz) {
        return chebyshevBandStop(1, 10 * StrictMath.log10(2), lowHz, highHz, rateHz);
    }

    /** The depth of a Chebyshev stop band that is this many times narrower than the band between its -3 dB points. */
    public static double chebyshevDepthDb(int order, double widthRatio) {
        double acosh = StrictMath.log(widthRatio + Math.sqrt(widthRatio * widthRatio - 1));
        return 20 * StrictMath.log10(StrictMath.cosh(order * acosh));
    }

    /** One over a pole of the type II Chebyshev prototype. */
    private static Complex inversePole(int index, int order, double depthDb) {
        double ripple = Math.sqrt(StrictMath.pow(10, depthDb / 10) - 1);
        double spread = StrictMath.log(ripple + Math.sqrt(ripple * ripple + 1)) / order;
        double angle = poleAngle(index, order);
        return new Complex(
                -StrictMath.sinh(spread) * StrictMath.sin(angle), StrictMath.cosh(spread) * StrictMath.cos(angle));
    }

    private static double poleAngle(int index, int order) {
        return Math.PI * (2 * index + 1) / (2 * order);
    }

    private static int pairs(int order) {
        if (order < 2 || order % 2 != 0) {
            throw new IllegalArgumentException("the order must be even, not " + order);
        }
        return order / 2;
    }

    private static double warp(double hz, double rateHz) {
        if (!(hz > 0 && hz < rateHz / 2)) {
            throw new IllegalArgumentException(hz + " Hz is not between 0 and half the rate of " + rateHz + " Hz");
        }
        return StrictMath.tan(Math.PI * hz / rateHz);
    }

    private static Biquad withZero(double zero, double damping, double poleSquared) {
        return bilinear(poleSquared / (zero * zero), poleSquared, damping, poleSquared);
    }

    /** The digital form of (top2 s^2 + top0) / (s^2 + damping s + poleSquared). */
    private static Biquad bilinear(double top2, double top0, double damping, double poleSquared) {
        double a0 = 1 + damping + poleSquared;
        double outer = (top2 + top0) / a0;
        return new Biquad(
                outer, 2 * (top0 - top2) / a0, outer, 2 * (poleSquared - 1) / a0, (1 - damping + poleSquared) / a0);
    }

    private record Complex(double re, double im) {
        double normSquared() {
            return re * re + im * im;
        }

        /** The square root that lies above the real axis. */
        Complex upperSquareRoot() {
            double rootIm = Math.sqrt((Math.sqrt(normSquared()) - re) / 2);
            return new Complex(im / (2 * rootIm), rootIm);
        }
    }
}
