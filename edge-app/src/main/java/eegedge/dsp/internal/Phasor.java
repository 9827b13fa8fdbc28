package eegedge.dsp.internal;

/** A complex number that changes in place. */
public final class Phasor {
    public double re;
    public double im;

    public void set(double real, double imaginary) {
        re = real;
        im = imaginary;
    }

    /** The library may allocate for an angle over π/4, so this squares a quarter of the turn twice. */
    public void setTurn(double radians) {
        double quarter = (radians - 2 * Math.PI * Math.rint(radians / (2 * Math.PI))) / 4;
        set(StrictMath.cos(quarter), StrictMath.sin(quarter));
        multiply(this);
        multiply(this);
    }

    /** In radians, within 0.002. The library's exact one may allocate. */
    public static double angle(double re, double im) {
        double x = Math.abs(re);
        double y = Math.abs(im);
        double ratio = Math.min(x, y) / Math.max(1e-300, Math.max(x, y));
        // The arctangent of Rajan et al. (2006), which holds from 0 to 1.
        double near = ratio * (Math.PI / 4 + (1 - ratio) * (0.2447 + 0.0663 * ratio));
        double quadrant = y > x ? Math.PI / 2 - near : near;
        return Math.copySign(re < 0 ? Math.PI - quadrant : quadrant, im);
    }

    public void multiply(Phasor other) {
        set(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public double size() {
        return Math.sqrt(re * re + im * im);
    }
}
