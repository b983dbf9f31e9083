package dev.assay.spark;

import dev.assay.foundation.parts.Parts;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/**
 * Parts as an RDD with one value in each partition. A value that is lost or pushed out of memory is
 * made again from the last shuffle.
 */
final class SparkParts<P> implements Parts<P> {
  /** No task, and not the driver, merges more results than this. */
  private static final int FAN_IN = 32;

  private final JavaRDD<P> values;
  private final JavaRDD<?> held;
  private final List<JavaRDD<?>> kept;

  private SparkParts(JavaRDD<P> values, JavaRDD<?> held, List<JavaRDD<?>> kept) {
    this.values = values;
    this.held = held;
    this.kept = kept;
  }

  /**
   * Keeps the values in memory. They, and all kept from them, are listed to be released at the end.
   */
  static <P> SparkParts<P> kept(JavaRDD<P> values, List<JavaRDD<?>> kept) {
    kept.add(values.persist(StorageLevel.MEMORY_ONLY()));
    return new SparkParts<>(values, values, kept);
  }

  /** Something that each value holds, which is not kept a second time. */
  <Q> Parts<Q> view(Job<P, Q> job) {
    return new SparkParts<>(values.map(job::run), held, kept);
  }

  @Override
  public int size() {
    return values.getNumPartitions();
  }

  @Override
  public <T> T sum(Job<P, T> job, Join<T, T, T> merge) {
    JavaRDD<byte[]> sums = values.map(part -> Serialization.of(job.run(part)));
    while (sums.getNumPartitions() > FAN_IN) {
      JavaRDD<Tuple2<Integer, Tuple2<Integer, byte[]>>> letters =
          sums.mapPartitionsWithIndex(
              (i, one) -> List.of(letter(i / FAN_IN, i, one.next())).iterator(), false);
      sums =
          delivered(letters, (sums.getNumPartitions() + FAN_IN - 1) / FAN_IN)
              .map(some -> Serialization.of(merged(some, merge)));
    }
    return merged(sums.collect(), merge);
  }

  private static <T> T merged(List<byte[]> results, Join<T, T, T> merge) {
    return results.stream().<T>map(Serialization::value).reduce(merge::run).orElseThrow();
  }

  @Override
  public <Q> Parts<Q> map(Job<P, Q> job) {
    return keep(values.map(job::run));
  }

  @Override
  public <Q> Parts<Q> mapIndexed(Join<Integer, P, Q> job) {
    return keep(
        values.mapPartitionsWithIndex(
            (i, one) -> List.of(job.run(i, only(one))).iterator(), false));
  }

  @Override
  public <O, Q> Parts<Q> zip(Parts<O> others, Join<P, O, Q> job) {
    return keep(
        values.zip(((SparkParts<O>) others).values).map(pair -> job.run(pair._1(), pair._2())));
  }

  @Override
  public <M> Parts<List<M>> exchange(Job<P, List<M>> messages) {
    JavaRDD<Tuple2<Integer, Tuple2<Integer, byte[]>>> letters =
        values.mapPartitionsWithIndex(
            (from, one) -> {
              List<Tuple2<Integer, Tuple2<Integer, byte[]>>> sent = new ArrayList<>();
              for (M message : messages.run(only(one))) {
                sent.add(letter(sent.size(), from, Serialization.of(message)));
              }
              return sent.iterator();
            },
            false);
    JavaRDD<List<M>> received =
        delivered(letters, size()).map(all -> all.stream().<M>map(Serialization::value).toList());
    return new SparkParts<>(received, received, kept);
  }

  @Override
  public void release() {
    held.unpersist(false);
  }

  private <Q> Parts<Q> keep(JavaRDD<Q> made) {
    return kept(made, kept);
  }

  /** Reads the partition to its end, which is what frees Spark's lock on a cached block. */
  private static <P> P only(Iterator<P> partition) {
    P value = partition.next();
    if (partition.hasNext()) {
      throw new IllegalStateException("a partition holds more than one part");
    }
    return value;
  }

  private static Tuple2<Integer, Tuple2<Integer, byte[]>> letter(int to, int from, byte[] bytes) {
    return new Tuple2<>(to, new Tuple2<>(from, bytes));
  }

  /**
   * Each receiver's letters in order of sender. An integer hashes to itself, so to its own
   * partition.
   */
  private static JavaRDD<List<byte[]>> delivered(
      JavaRDD<Tuple2<Integer, Tuple2<Integer, byte[]>>> letters, int receivers) {
    return JavaPairRDD.fromJavaRDD(letters)
        .partitionBy(new HashPartitioner(receivers))
        .mapPartitions(
            received -> {
              Map<Integer, byte[]> bySender = new TreeMap<>();
              received.forEachRemaining(letter -> bySender.put(letter._2()._1(), letter._2()._2()));
              return List.<List<byte[]>>of(new ArrayList<>(bySender.values())).iterator();
            });
  }
}
