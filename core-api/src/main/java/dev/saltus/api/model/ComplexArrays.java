package dev.saltus.api.model;

/**
 * Complex functions of whole arrays, in place, for a model's batch methods.
 *
 * <p>The JIT turns a loop into SIMD instructions only if its body is short, calls nothing and has no branch. So each
 * function here is a few such loops of polynomials, where {@link Math} would work one number at a time.
 */
public final class ComplexArrays {
    /** 2π in two parts; the first is short, so that its multiples are exact. */
    private static final double TURN_HEAD = 0x1.921fb5p2;

    private static final double TURN_TAIL = 6.357301909411278e-8;

    private ComplexArrays() {}

    /**
     * Replaces each of the first {@code count} numbers z by exp(z) − 1. The error is a few units in the last place of
     * the result's modulus, beyond that which the rounding of z causes. Above Re z = 50 it loses digits, but stays huge.
     */
    public static void expm1(double[] re, double[] im, int count) {
        realExpm1(re, count);
        sineOfQuarter(im, count);
        for (int j = 0; j < count; j++) {
            double quarter = im[j];
            double square = quarter * quarter;
            double halfSine = 2 * quarter * Math.sqrt(1 - square);
            double versine = 2 * halfSine * halfSine;
            double size = 1 + re[j];
            re[j] -= size * versine;
            im[j] = size * halfSine * (2 - 4 * square);
        }
    }

    /** Replaces each of the first {@code count} numbers z by the principal ln(1 + z), for |z| up to 1e150. */
    public static void log1p(double[] re, double[] im, int count) {
        for (int j = 0; j < count; j++) {
            double x = 1 + re[j];
            double y = im[j];
            double square = x * x + y * y;
            double lost = square > 0.5 && square < 2 ? (re[j] * (1 + x) + y * y - (square - 1)) / square : 0;
            double far = Math.sqrt(square) + Math.abs(x);
            re[j] = (Math.log(square) + lost) / 2;
            im[j] = x >= 0 ? y / far : Math.copySign(Math.min(far / Math.abs(y), 1e100), y);
        }
        angleOfHalfTangent(im, count);
    }

    /** From tan(θ/2) to θ: three more halvings bring the tangent under 0.2, where Gregory's series is short. */
    private static void angleOfHalfTangent(double[] tangent, int count) {
        for (int j = 0; j < count; j++) {
            tangent[j] = halved(halved(halved(tangent[j])));
        }
        for (int j = 0; j < count; j++) {
            double y = -tangent[j] * tangent[j];
            double high = 1.0 / 13 + y * (1.0 / 15 + y * (1.0 / 17 + y * (1.0 / 19 + y * (1.0 / 21))));
            double low = 1.0 / 3 + y * (1.0 / 5 + y * (1.0 / 7 + y * (1.0 / 9 + y * (1.0 / 11 + y * high))));
            tangent[j] *= 16 + 16 * y * low;
        }
    }

    private static double halved(double tangent) {
        return tangent / (1 + Math.sqrt(1 + tangent * tangent));
    }

    /** Taylor's series at x / 256, then eight doublings by e^2x − 1 = (e^x − 1)(e^x + 1), which keep small values. */
    private static void realExpm1(double[] x, int count) {
        for (int j = 0; j < count; j++) {
            double y = Math.max(x[j], -40) * (1.0 / 256);
            double high = 1.0 / 40320 + y * (1.0 / 362880 + y * (1.0 / 3628800 + y * (1.0 / 39916800)));
            double middle = 1.0 / 24 + y * (1.0 / 120 + y * (1.0 / 720 + y * (1.0 / 5040 + y * high)));
            x[j] = y + y * y * (0.5 + y * (1.0 / 6 + y * middle));
        }
        for (int j = 0; j < count; j++) {
            x[j] = doubled(doubled(doubled(doubled(doubled(doubled(doubled(doubled(x[j]))))))));
        }
    }

    private static double doubled(double expm1) {
        return expm1 * (2 + expm1);
    }

    /** A quarter of an angle in [−π, π] needs a short series, and its cosine follows without cancellation. */
    private static void sineOfQuarter(double[] angle, int count) {
        for (int j = 0; j < count; j++) {
            double turns = Math.rint(angle[j] * (0.5 / Math.PI));
            double x = (angle[j] - turns * TURN_HEAD - turns * TURN_TAIL) * 0.25;
            x = Math.max(-0.8, Math.min(x, 0.8)); // an angle beyond 1e15 has no digits left to reduce
            double y = -x * x;
            double high = 1.0 / 39916800 + y * (1.0 / 6227020800.0 + y * (1.0 / 1307674368000.0));
            angle[j] = x + x * y * (1.0 / 6 + y * (1.0 / 120 + y * (1.0 / 5040 + y * (1.0 / 362880 + y * high))));
        }
    }
}
