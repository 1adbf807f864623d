package org.mesurande.core.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.mesurande.core.request.Progress;

/**
 * Makes the trials of a simulation, batch by batch, on the caller's thread and on some more. It keeps no trial: its
 * memory does not grow with their number. No thread outlives a call.
 */
final class Runner {
    private static final long PILOT_STREAM = -1;
    private static final long NANOSECONDS_BETWEEN_REPORTS = 2_000_000;

    /** The elementary operations, about a millisecond's worth, that pay for starting a thread. */
    private static final long WORK_PER_THREAD = 4_000_000;

    private static final long MOST_BYTES = 64L << 20;

    private final Program program;
    private final Plan plan;
    private final int results;
    private final Grid[] grids;
    private final Batches batches;
    private final List<Worker> workers = new ArrayList<>();
    private final AtomicLong nextBatch = new AtomicLong();
    private final AtomicLong done = new AtomicLong();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean stopped;
    private long target;
    private long planned;
    private long lastReport;

    /** Runs the pilot, whose trials only place the bins. */
    Runner(Program program, Plan plan, long planned) {
        this.program = program;
        this.plan = plan;
        this.planned = planned;
        this.results = program.results().size();
        this.batches = new Batches(results);
        this.grids = new Grid[results];
        report();
        double tail = (1 - plan.probability().doubleValue()) / 2;
        int size = (int) Math.min(planned, pilotSize(tail));
        double[][] pilot = new double[results][size];
        Kernel kernel = new Kernel(program, plan.seed(), program.blockSize());
        kernel.start(PILOT_STREAM);
        for (int at = 0; at < size; at += kernel.blockSize()) {
            int n = Math.min(kernel.blockSize(), size - at);
            kernel.run(n);
            for (int i = 0; i < results; i++) {
                System.arraycopy(kernel.result(i), 0, pilot[i], at, n);
            }
            reportIfDue();
        }
        for (int i = 0; i < results; i++) {
            grids[i] = new Grid(pilot[i], tail);
        }
    }

    /** Returns the trials of a pilot, given the probability beyond each end of the interval. */
    static int pilotSize(double tail) {
        return (int) Math.max(2000, Math.min(20_000, 20 / tail));
    }

    /** Returns the rough cost of a trial, its counting included, in elementary operations. */
    static long cost(Program program) {
        long results = program.results().size();
        return program.cost() + 8 * results + 2 * results * (results - 1);
    }

    /** Goes on until there are so many trials. Only the last call may end within a batch. */
    void runTo(long trials, long expected) {
        long more = trials - target;
        nextBatch.set(target / Batches.SIZE);
        target = trials;
        planned = expected;
        long bytes = 8L * program.registerCount() * program.blockSize() + 4L * Grid.SIZE * results;
        long useful =
                Math.min(Math.min(more / Batches.SIZE, more * cost(program) / WORK_PER_THREAD), MOST_BYTES / bytes);
        int count = (int) Math.max(1, Math.min(plan.threads(), useful));
        while (workers.size() < count) {
            workers.add(new Worker());
        }
        List<Thread> threads = new ArrayList<>();
        boolean finished = false;
        try {
            for (Worker worker : workers.subList(1, count)) {
                Thread thread = new Thread(worker, "mesurande-monte-carlo");
                thread.setDaemon(true);
                thread.start();
                threads.add(thread);
            }
            workers.get(0).work(true);
            for (Thread thread : threads) {
                awaitWhileReporting(thread);
            }
            finished = true;
        } finally {
            if (!finished) {
                stop(threads);
            }
        }
        if (failure.get() != null) {
            throw new IllegalStateException("A thread of the simulation failed", failure.get());
        }
        report();
    }

    private void awaitWhileReporting(Thread thread) {
        try {
            for (thread.join(5); thread.isAlive(); thread.join(5)) {
                report();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw cancellation();
        }
    }

    /** The threads stop within a block, so this waits for them even when it is interrupted. */
    private void stop(List<Thread> threads) {
        stopped = true;
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void reportIfDue() {
        if (System.nanoTime() - lastReport > NANOSECONDS_BETWEEN_REPORTS) {
            report();
        }
    }

    private void report() {
        Progress progress = plan.progress();
        if (Thread.currentThread().isInterrupted() || (progress != null && !progress.proceed(done.get(), planned))) {
            throw cancellation();
        }
        lastReport = System.nanoTime();
    }

    private CancellationException cancellation() {
        return new CancellationException("The simulation was cancelled after " + done.get() + " trials");
    }

    long trials() {
        return target;
    }

    Batches batches() {
        return batches;
    }

    double centre(int result) {
        return grids[result].centre();
    }

    Ranks ranks(int result) {
        List<Tally> tallies = new ArrayList<>();
        for (Worker worker : workers) {
            tallies.add(worker.tallies[result]);
        }
        return Tally.ranks(tallies);
    }

    /** What one thread works with. */
    private final class Worker implements Runnable {
        private final Kernel kernel = new Kernel(program, plan.seed(), program.blockSize());
        private final Tally[] tallies = new Tally[results];

        Worker() {
            for (int i = 0; i < results; i++) {
                tallies[i] = new Tally(grids[i], kernel.blockSize());
            }
        }

        @Override
        public void run() {
            try {
                work(false);
            } catch (RuntimeException | Error e) {
                failure.set(e);
                stopped = true;
            }
        }

        void work(boolean reporting) {
            for (long rank = nextBatch.getAndIncrement();
                    rank * Batches.SIZE < target && !stopped;
                    rank = nextBatch.getAndIncrement()) {
                batch(rank, (int) Math.min(Batches.SIZE, target - rank * Batches.SIZE), reporting);
            }
        }

        private void batch(long rank, int size, boolean reporting) {
            kernel.start(rank);
            Moments moments = new Moments(results);
            for (int at = 0; at < size && !stopped; at += kernel.blockSize()) {
                int n = Math.min(kernel.blockSize(), size - at);
                kernel.run(n);
                for (int i = 0; i < results; i++) {
                    tallies[i].add(kernel.result(i), n);
                }
                moments.add(kernel, tallies, n);
                if (reporting) {
                    reportIfDue();
                }
            }
            done.addAndGet(size);
            batches.add(rank, moments);
        }
    }
}
