package dev.assay.foundation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ParallelTest {
  @Test
  void nestedCallsFromManyThreadsAllEndWithTheirOwnResults() {
    List<BackgroundTask<Integer>> callers =
        IntStream.range(0, 8)
            .mapToObj(
                caller ->
                    BackgroundTask.start(
                        () ->
                            sum(
                                Parallel.map(
                                    200,
                                    outer ->
                                        sum(Parallel.map(20, inner -> caller + outer * inner))))))
            .toList();
    for (int caller = 0; caller < callers.size(); caller++) {
      assertThat(callers.get(caller).get())
          .isEqualTo(4000 * caller + (199 * 200 / 2) * (19 * 20 / 2));
    }
  }

  @Test
  void callersFinishAloneWhileEveryHelperWaitsForThem() {
    Semaphore computing = new Semaphore(0);
    Semaphore waiting = new Semaphore(0);
    Lazy<Integer> shared =
        new Lazy<>(
            () -> {
              computing.release();
              waiting.acquireUninterruptibly(Parallel.THREADS);
              return sum(Parallel.map(10, index -> index));
            });
    BackgroundTask<Integer> first = BackgroundTask.start(shared);
    computing.acquireUninterruptibly();
    List<Integer> others =
        Parallel.map(
            Parallel.THREADS,
            index -> {
              waiting.release();
              return shared.get();
            });
    assertThat(first.get()).isEqualTo(45);
    assertThat(others).containsOnly(45);
  }

  private static int sum(List<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).sum();
  }

  @Test
  void resultsAreInTheOrderOfTheItems() {
    assertThat(Parallel.map(List.of("a", "bbb", "cc"), String::length)).containsExactly(1, 3, 2);
    assertThat(Parallel.map(List.<String>of(), String::length)).isEmpty();
  }

  @RepeatedTest(20)
  void theFaultIsThatOfTheFirstJobToHaveOne() {
    assertThatThrownBy(
            () ->
                Parallel.each(
                    1000,
                    job -> {
                      if (job >= 500) {
                        LockSupport.parkNanos(job == 500 ? 2_000_000 : 0);
                        throw new IllegalArgumentException("job " + job);
                      }
                    }))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("job 500");
  }

  @Test
  void runningOutOfMemoryReachesTheCallerAsItself() {
    assertThatThrownBy(
            () ->
                Parallel.each(
                    2,
                    job -> {
                      throw new OutOfMemoryError();
                    }))
        .isInstanceOf(OutOfMemoryError.class);
  }
}
