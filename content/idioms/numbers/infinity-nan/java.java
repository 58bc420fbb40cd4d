void main() {
    var best = Double.POSITIVE_INFINITY;
    var gap = best - best;
    IO.println(Double.isInfinite(best) + " " + (best > 1e308));
    IO.println(Double.isNaN(gap) + " " + (gap == gap));
}
