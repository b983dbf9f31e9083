package dev.assay.harness;

import dev.assay.foundation.parts.Parts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Parts that behave as a cluster's do: jobs, messages and results travel as bytes, and every job is
 * run twice. It notes the size of the largest result that reaches the caller.
 */
record TravellingParts<P>(Parts<P> local, AtomicInteger largest) implements Parts<P> {
  private static byte[] bytes(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings("unchecked") // The bytes are those of a T.
  private static <T> T sent(T value) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes(value)))) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public int size() {
    return local.size();
  }

  @Override
  public <T> T sum(Job<P, T> job, Join<T, T, T> merge) {
    Job<P, T> copy = sent(job);
    return local.sum(
        part -> {
          largest.accumulateAndGet(bytes(copy.run(part)).length, Math::max);
          return sent(copy.run(part));
        },
        sent(merge));
  }

  @Override
  public <Q> Parts<Q> map(Job<P, Q> job) {
    return new TravellingParts<>(local.map(sent(job)), largest);
  }

  @Override
  public <Q> Parts<Q> mapIndexed(Join<Integer, P, Q> job) {
    return new TravellingParts<>(local.mapIndexed(sent(job)), largest);
  }

  @Override
  public <O, Q> Parts<Q> zip(Parts<O> others, Join<P, O, Q> job) {
    return new TravellingParts<>(
        local.zip(((TravellingParts<O>) others).local, sent(job)), largest);
  }

  @Override
  public <M> Parts<List<M>> exchange(Job<P, List<M>> messages) {
    Job<P, List<M>> copy = sent(messages);
    return new TravellingParts<>(
        local.exchange(part -> copy.run(part).stream().map(TravellingParts::sent).toList()),
        largest);
  }

  @Override
  public void release() {}
}
