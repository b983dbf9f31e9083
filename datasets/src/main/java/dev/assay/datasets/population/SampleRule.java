package dev.assay.datasets.population;

import dev.assay.datasets.Expression;
import dev.assay.datasets.keys.DataKeys;
import dev.assay.datasets.read.request.ReadOptions;
import dev.assay.datasets.settings.Setting;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How one held-out sample is chosen: exactly one of a condition, a file and a draw. */
record SampleRule(
    String name,
    Setting setting,
    @Nullable Expression condition,
    @Nullable DataFile file,
    @Nullable StratifiedDraw draw) {
  /** The rules in the order that they take rows. */
  static List<SampleRule> read(Setting samples, Setting data) {
    samples.allow(DataKeys.SAMPLES);
    List<SampleRule> rules = new ArrayList<>();
    for (String name : List.of(Sample.OUT_OF_TIME, Sample.OUT_OF_SAMPLE)) {
      if (samples.entries().containsKey(name)) {
        rules.add(read(name, samples.get(name), data));
      }
    }
    return rules;
  }

  private static SampleRule read(String name, Setting setting, Setting data) {
    if (!setting.isMapping()) {
      return new SampleRule(name, setting, setting.expression(), null, null);
    }

    if (setting.allow(DataKeys.SAMPLE).get("file").isPresent()) {
      if (setting.get("share").isPresent() || setting.get("seed").isPresent()) {
        throw setting.error("it has both a file and a draw. Keep one.");
      }
      ReadOptions options = new ReadOptions(setting.over(data, ReadOptions.SHARED_KEYS));
      return new SampleRule(
          name, setting, null, DataFile.named(setting.get("file"), options), null);
    }
    if (name.equals(Sample.OUT_OF_TIME)) {
      throw setting.error(
          "later periods cannot be drawn by lot. Give a condition, such as year >= 2023, or {file: ...}.");
    }
    if (data.get("count").isPresent()) {
      throw setting.error(
          "a share cannot be drawn by obligor from a table of counts (data.count). Give a condition or {file: ...}.");
    }
    Setting share = setting.allow(DataKeys.DRAW).get("share");
    if (share.number() <= 0 || share.number() >= 1) {
      throw share.error(
          share.text() + " is out of range. Give a fraction between 0 and 1, such as 0.3.");
    }
    long seed = setting.optional("seed", Setting::wholeNumber).orElse(1L);
    return new SampleRule(
        name, setting, null, null, new StratifiedDraw(new BigDecimal(share.text().strip()), seed));
  }

  /** Without an outcome there is nothing to hold out. */
  static List<SampleRule> applicable(List<SampleRule> rules, Target<?> target) {
    return target.isDefined() ? rules : List.of();
  }
}
