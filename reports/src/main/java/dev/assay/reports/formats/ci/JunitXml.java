package dev.assay.reports.formats.ci;

import dev.assay.harness.results.Results;
import dev.assay.harness.results.Status;
import dev.assay.reports.document.XmlWriter;
import java.util.List;
import java.util.function.Predicate;

/** junit.xml. A test that stops the gate is a failure and a waived one is skipped. */
public final class JunitXml {
  private JunitXml() {}

  public static String of(Results results, List<TestCase> tests) {
    String[] totals = {
      "name", results.suite(),
      "tests", count(tests, test -> true),
      "failures", count(tests, TestCase::fails),
      "errors", "0",
      "skipped", count(tests, test -> test.status() == Status.WAIVED),
      "time", "0"
    };
    XmlWriter xml = new XmlWriter().raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.open("testsuites", "name", "Assay").newLine().open("testsuite", totals).newLine();
    xml.open("properties");
    xml.empty("property", "name", "verdict", "value", results.verdict().key());
    xml.close().newLine();
    tests.forEach(test -> write(test, xml));
    return xml.close().newLine().close().newLine().toString();
  }

  private static void write(TestCase test, XmlWriter xml) {
    xml.open("testcase", "classname", "assay." + test.group(), "name", test.name(), "time", "0");
    if (test.fails()) {
      xml.element(
          "failure", test.message(), "message", test.message(), "type", test.status().key());
    } else if (test.status() == Status.WAIVED) {
      xml.empty("skipped", "message", test.message());
    }
    xml.open("system-out").text(test.message());
    test.parameters().forEach((key, value) -> xml.text("\n" + key + ": " + value));
    xml.close().close().newLine();
  }

  private static String count(List<TestCase> tests, Predicate<TestCase> counted) {
    return Long.toString(tests.stream().filter(counted).count());
  }
}
