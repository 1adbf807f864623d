package org.mesurande.core.montecarlo;

import java.util.List;

/** Counts the trials of one result that one thread makes. Counts add up to the same in any order. */
final class Tally {
    private final Grid grid;
    private final int[] counts = new int[Grid.SIZE];
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;
    private int blockDefined;
    private double blockSum;
    private double blockSquares;

    Tally(Grid grid) {
        this.grid = grid;
    }

    /** Counts a block, and works out its sums about the centre. */
    void add(double[] trials, int n) {
        double centre = grid.centre();
        double sum = 0;
        double squares = 0;
        int defined = n;
        for (int i = 0; i < n; i++) {
            double x = trials[i];
            if (!(x >= least && x <= greatest)) {
                if (!Double.isFinite(x)) {
                    defined--;
                    continue;
                }
                least = Math.min(least, x);
                greatest = Math.max(greatest, x);
            }
            counts[grid.bin(x)]++;
            sum += x - centre;
            squares += (x - centre) * (x - centre);
        }
        blockDefined = defined;
        blockSum = sum;
        blockSquares = squares;
    }

    double centre() {
        return grid.centre();
    }

    int blockDefined() {
        return blockDefined;
    }

    double blockSum() {
        return blockSum;
    }

    double blockSquares() {
        return blockSquares;
    }

    /** Returns what some threads have counted of one result. */
    static Ranks ranks(List<Tally> tallies) {
        int[] counts = new int[Grid.SIZE];
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (Tally tally : tallies) {
            least = Math.min(least, tally.least);
            greatest = Math.max(greatest, tally.greatest);
            for (int bin = 0; bin < counts.length; bin++) {
                counts[bin] += tally.counts[bin];
            }
        }
        return new Ranks(tallies.get(0).grid, counts, least, greatest);
    }
}
