package dev.assay.foundation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;

/** Work on a thread of its own, which does not keep the JVM alive. */
@Internal
public final class BackgroundTask<T> {
  private final CompletableFuture<T> result;

  private BackgroundTask(CompletableFuture<T> result) {
    this.result = result;
  }

  public static <T> BackgroundTask<T> start(Supplier<T> work) {
    return new BackgroundTask<>(CompletableFuture.supplyAsync(work, BackgroundTask::onNewThread));
  }

  /**
   * The result for each of a few items, the first on this thread and each other on its own. Unlike
   * {@link Parallel}, it leaves the helpers free for the work within. It fails as a loop would.
   */
  public static <A, B> List<B> map(List<A> items, Function<A, B> work) {
    List<BackgroundTask<B>> others =
        items.stream().skip(1).map(item -> start(() -> work.apply(item))).toList();
    try {
      List<B> results = new ArrayList<>(List.of(work.apply(items.get(0))));
      others.forEach(other -> results.add(other.get()));
      return results;
    } finally {
      others.forEach(BackgroundTask::finish);
    }
  }

  /** More work, which starts when this has succeeded, and fails as this does. */
  public <R> BackgroundTask<R> then(Function<T, R> work) {
    return new BackgroundTask<>(result.thenApplyAsync(work, BackgroundTask::onNewThread));
  }

  /** Waits for the result, or throws what the work threw. */
  public T get() {
    try {
      return result.join();
    } catch (CompletionException e) {
      throw unchecked(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  /** Waits until the work has ended, well or not. */
  public void finish() {
    result.handle((value, failure) -> true).join();
  }

  /** Another thread's fault, to be thrown on this one. An {@link Error} is thrown at once. */
  static RuntimeException unchecked(Throwable fault) {
    if (fault instanceof Error error) {
      throw error;
    }
    return fault instanceof RuntimeException exception ? exception : new CompletionException(fault);
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "assay-worker");
    thread.setDaemon(true);
    return thread;
  }

  private static void onNewThread(Runnable work) {
    daemon(work).start();
  }
}
