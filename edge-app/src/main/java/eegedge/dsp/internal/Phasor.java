package eegedge.dsp.internal;

/** A complex number that changes in place. */
public final class Phasor {
    public double re;
    public double im;

    public void set(double real, double imaginary) {
        re = real;
        im = imaginary;
    }

    /** Becomes a turn by up to π. The library may allocate for an angle over π/4, so this squares a quarter twice. */
    public void setTurn(double radians) {
        set(StrictMath.cos(radians / 4), StrictMath.sin(radians / 4));
        multiply(this);
        multiply(this);
    }

    public void multiply(Phasor other) {
        set(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public double size() {
        return Math.sqrt(re * re + im * im);
    }
}
