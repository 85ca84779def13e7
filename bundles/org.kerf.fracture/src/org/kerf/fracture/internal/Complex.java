package org.kerf.fracture.internal;

/** The little complex arithmetic that Kolosov's formulas need. */
record Complex(double real, double imaginary) {
    Complex plus(Complex other) {
        return new Complex(real + other.real, imaginary + other.imaginary);
    }

    Complex minus(Complex other) {
        return new Complex(real - other.real, imaginary - other.imaginary);
    }

    Complex times(double factor) {
        return new Complex(real * factor, imaginary * factor);
    }

    Complex times(Complex other) {
        return new Complex(
                real * other.real - imaginary * other.imaginary, real * other.imaginary + imaginary * other.real);
    }

    Complex conjugate() {
        return new Complex(real, -imaginary);
    }
}
