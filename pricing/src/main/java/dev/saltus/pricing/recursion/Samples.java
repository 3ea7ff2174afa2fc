package dev.saltus.pricing.recursion;

/** The value of holding a unit put, at equally spaced log prices from the low end of a span, whose ends are joined. */
final class Samples {
    private static final int STENCIL = 8;
    private static final int BISECTIONS = 30;

    private final Span span;
    private final double[] holding;
    private final double spacing;

    Samples(Span span, double[] holding) {
        this.span = span;
        this.holding = holding;
        spacing = span.length() / holding.length;
    }

    /**
     * Where among the candidates exercise beats holding. That is one stretch, as the value of holding is convex in the
     * price. Taking the stretch of the greatest total gain, and not the first change of sign, keeps the ripples of a
     * truncated series from ending it early.
     */
    Span exerciseRegion(Span candidates) {
        int from = (int) Math.ceil((candidates.low() - span.low()) / spacing);
        int to = Math.min((int) ((candidates.high() - span.low()) / spacing), holding.length - 1);
        int first = from;
        int last = from - 1;
        int start = to;
        double best = 0;
        double total = 0;
        double growth = Math.exp(-spacing);
        double price = Math.exp(position(to));
        for (int j = to; j >= from; j--, price *= growth) {
            total += 1 - price - holding[j];
            if (total <= 0) {
                total = 0;
                start = j - 1;
            } else if (total > best) {
                best = total;
                first = j;
                last = start;
            }
        }
        if (best == 0) {
            return new Span(span.low(), span.low());
        }
        double low = candidates.low() == span.low() ? span.low() : boundary(first, first - 1);
        return new Span(low, boundary(last, last + 1)).within(candidates);
    }

    private double boundary(int exercised, int held) {
        double inside = exercised;
        double outside = held;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (inside + outside) / 2;
            if (-Math.expm1(position(middle)) > interpolate(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return position((inside + outside) / 2);
    }

    /** Lagrange's polynomial through the nearest samples, in barycentric form, at an index that is not whole. */
    private double interpolate(double index) {
        int left = (int) Math.floor(index) - STENCIL / 2 + 1;
        double weight = 1;
        double sum = 0;
        double norm = 0;
        for (int i = 0; i < STENCIL; i++) {
            double term = weight / (index - (left + i));
            sum += term * holding[Math.floorMod(left + i, holding.length)];
            norm += term;
            weight *= (i + 1.0 - STENCIL) / (i + 1);
        }
        return sum / norm;
    }

    private double position(double index) {
        return span.low() + index * spacing;
    }
}
