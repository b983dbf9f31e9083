package dev.assay.foundation.parts;

import java.util.List;
import java.util.stream.IntStream;

/** Parts in a list. */
record LocalParts<P>(List<P> values) implements Parts<P> {
  @Override
  public int size() {
    return values.size();
  }

  @Override
  public <T> T sum(Job<P, T> job, Join<T, T, T> merge) {
    return values.stream().map(job::run).reduce(merge::run).orElseThrow();
  }

  @Override
  public <Q> Parts<Q> map(Job<P, Q> job) {
    return new LocalParts<>(values.stream().map(job::run).toList());
  }

  @Override
  public <Q> Parts<Q> mapIndexed(Join<Integer, P, Q> job) {
    return new LocalParts<>(
        IntStream.range(0, size()).mapToObj(i -> job.run(i, values.get(i))).toList());
  }

  @Override
  public <O, Q> Parts<Q> zip(Parts<O> others, Join<P, O, Q> job) {
    List<O> fellows = ((LocalParts<O>) others).values;
    return mapIndexed((i, part) -> job.run(part, fellows.get(i)));
  }

  @Override
  public <M> Parts<List<M>> exchange(Job<P, List<M>> messages) {
    List<List<M>> sent = values.stream().map(messages::run).toList();
    return mapIndexed((i, part) -> sent.stream().map(from -> from.get(i)).toList());
  }

  @Override
  public void release() {}
}
