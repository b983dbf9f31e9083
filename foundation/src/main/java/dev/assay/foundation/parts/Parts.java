package dev.assay.foundation.parts;

import java.io.Serializable;
import java.util.List;

/**
 * One value for each part of the data. Jobs, all that they capture, and all that they send or
 * return to the caller must be serialisable; the values themselves never move and need not be. A
 * job may be run more than once, so it must give the same result each time and change nothing that
 * it is given.
 */
public interface Parts<P> {
  /** Parts held in this process; there must be at least one. */
  static <P> Parts<P> of(List<P> values) {
    return new LocalParts<>(values);
  }

  /** Work on one part. */
  @FunctionalInterface
  interface Job<P, T> extends Serializable {
    T run(P part);
  }

  /** Work on two values. As a merge, it may change and return the first. */
  @FunctionalInterface
  interface Join<A, B, T> extends Serializable {
    T run(A first, B second);
  }

  int size();

  /** The job's results, merged in the order of the parts. They must not grow with the rows. */
  <T> T sum(Job<P, T> job, Join<T, T, T> merge);

  /** The job's results, left where they are and kept for later jobs. */
  <Q> Parts<Q> map(Job<P, Q> job);

  /** As {@link #map}, with the part's index. */
  <Q> Parts<Q> mapIndexed(Join<Integer, P, Q> job);

  /** As {@link #map}, over each part and its fellow among others that came from the same data. */
  <O, Q> Parts<Q> zip(Parts<O> others, Join<P, O, Q> job);

  /**
   * Each part writes one message to every part, in order of receiver. Each then holds the messages
   * to it, in order of sender.
   */
  <M> Parts<List<M>> exchange(Job<P, List<M>> messages);

  /** Says that the values are no longer worth keeping. */
  void release();
}
