package dev.assay.foundation;

/**
 * Steele, Lea and Flood's SplitMix64. Stored checksums and seeded samples depend on its numbers,
 * which SplittableRandom does not promise to keep from one JDK to the next.
 */
@Internal
public final class SplitMix {
  private static final long GAMMA = 0x9E3779B97F4A7C15L;

  private long state;

  public SplitMix(long seed) {
    this.state = seed;
  }

  /** The first number of the stream with this seed, which makes a good hash of it. */
  public static long mix(long seed) {
    long z = seed + GAMMA;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** A hash of text. Each seed gives an unrelated one. */
  public static long hash(long seed, String text) {
    long hash = mix(seed);
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash + text.charAt(i));
    }
    return hash;
  }

  /** Uniform between 0 and 1, and never either. */
  public double uniform() {
    long bits = mix(state) >>> 12;
    state += GAMMA;
    return ((double) bits + 0.5) * 0x1p-52;
  }

  /** Standard normal, by Box and Muller. */
  public double normal() {
    return Math.sqrt(-2 * StrictMath.log(uniform())) * StrictMath.cos(2 * Math.PI * uniform());
  }
}
