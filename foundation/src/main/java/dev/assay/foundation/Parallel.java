package dev.assay.foundation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered jobs between the calling thread and a helper for each other core. It fails as a
 * loop would, with the first job's fault. A caller waits only for jobs that are running, so calls
 * may nest and come from many threads; in JDK 17's common pool such callers can spin without end.
 *
 * <p>A ForkJoinPool of its own is no faster, and deadlocks when jobs wait for a {@link Lazy}.
 */
@Internal
public final class Parallel {
  /** The most jobs of one call that run at once. */
  public static final int THREADS = Runtime.getRuntime().availableProcessors();

  private static final ThreadPoolExecutor HELPERS = helpers();

  private Parallel() {}

  /** Runs the jobs from 0 up to but excluding {@code count}. */
  public static void each(int count, IntConsumer job) {
    Batch batch = new Batch(count, job);
    int wanted = Math.min(count, THREADS) - 1;
    for (int helper = 0; helper < wanted; helper++) {
      HELPERS.execute(batch);
    }
    batch.run();
    // A call that no helper has answered would keep the job's data alive.
    for (int helper = 0; helper < wanted; helper++) {
      HELPERS.remove(batch);
    }
    batch.finish();
  }

  /** The result of each job, in order. */
  public static <T> List<T> map(int count, IntFunction<T> job) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    each(count, index -> results.set(index, job.apply(index)));
    List<T> ordered = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      ordered.add(results.get(index));
    }
    return Collections.unmodifiableList(ordered);
  }

  /** The result for each item, in order. */
  public static <A, B> List<B> map(List<A> items, Function<A, B> job) {
    return map(items.size(), index -> job.apply(items.get(index)));
  }

  private static ThreadPoolExecutor helpers() {
    int size = Math.max(1, THREADS - 1);
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            size, size, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), BackgroundTask::daemon);
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  private static final class Batch implements Runnable {
    private final int count;
    private final IntConsumer job;
    private final AtomicLong next = new AtomicLong();
    private final Semaphore ended = new Semaphore(0);
    private volatile int firstFailed = Integer.MAX_VALUE;
    private @Nullable Throwable failure;

    Batch(int count, IntConsumer job) {
      this.count = count;
      this.job = job;
    }

    /** Jobs are taken in order, so all before one that fails have been started. */
    @Override
    public void run() {
      for (long index; (index = next.getAndIncrement()) < count; ended.release()) {
        try {
          if (index < firstFailed) {
            job.accept((int) index);
          }
        } catch (Throwable fault) {
          fail((int) index, fault);
        }
      }
    }

    private synchronized void fail(int index, Throwable fault) {
      if (index < firstFailed) {
        firstFailed = index;
        failure = fault;
      }
    }

    void finish() {
      ended.acquireUninterruptibly(count);
      if (failure != null) {
        throw BackgroundTask.unchecked(failure);
      }
    }
  }
}
