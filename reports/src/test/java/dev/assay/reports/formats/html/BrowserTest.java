package dev.assay.reports.formats.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.sun.net.httpserver.HttpServer;
import dev.assay.harness.results.Results;
import dev.assay.reports.Reports;
import dev.assay.reports.Runs;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(240)
class BrowserTest {
  private static final String OPEN_ALL =
      "document.querySelectorAll('details').forEach(d => d.open = true)";
  private static final String OVERFLOW =
      "document.documentElement.scrollWidth - document.documentElement.clientWidth";
  private static final String CLIPPED_LABELS =
      """
      [...document.querySelectorAll('svg text')].filter(text => {
        const a = text.getBoundingClientRect(), b = text.ownerSVGElement.getBoundingClientRect();
        return a.left < b.left - 2 || a.right > b.right + 2 || a.top < b.top - 2 || a.bottom > b.bottom + 2;
      }).map(text => text.ownerSVGElement.firstChild.textContent + ': ' + text.textContent)""";

  @TempDir static Path folder;
  private static Browser browser;

  @BeforeAll
  @Timeout(240)
  static void start() throws Exception {
    Optional<Path> chromium = Browser.find();
    if (chromium.isEmpty()) {
      assertThat(System.getenv("CI"))
          .as("CI, when Chromium is not on the PATH")
          .isNotEqualTo("true");
      String notice = "NOTICE: the browser test is skipped, because Chromium is not on the PATH.";
      System.err.println(notice);
      abort(notice);
    }
    browser = new Browser(chromium.orElseThrow(), folder.resolve("profile"));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  private static Path report(Results results) {
    Reports.write(results, folder.resolve("out"));
    return folder.resolve("out/report.html");
  }

  private static void assertSound(Path page, int width) throws Exception {
    Browser.Visit visit = browser.open(page, width);
    browser.evaluate(OPEN_ALL);
    assertThat(Integer.parseInt(browser.evaluate("document.querySelectorAll('svg').length")))
        .isGreaterThan(5);
    assertThat(browser.evaluate(OVERFLOW)).as("sideways scroll").isEqualTo("0");
    assertThat(browser.evaluate(CLIPPED_LABELS)).as("clipped labels").isEmpty();
    assertThat(visit.errors()).isEmpty();
    assertThat(visit.requests()).containsExactly(page.toUri().toString());
  }

  @Test
  void theReportOpensWithNoErrorAndNoRequest() throws Exception {
    assertSound(report(Runs.full()), 1280);
    assertThat(browser.evaluate("document.querySelector('.verdict').innerText"))
        .contains("the gate fails");
    assertThat(browser.evaluate("[...document.links].filter(a => !document.querySelector(a.hash))"))
        .isEmpty();
  }

  @Test
  void awkwardNamesDoNoHarmOnAPhone() throws Exception {
    assertSound(report(Runs.awkward()), 375);
    assertThat(browser.evaluate("document.querySelector('h1').innerText")).isEqualTo(Runs.MARKUP);
  }

  @Test
  void printingOpensTheFoldedEvidence() throws Exception {
    browser.open(report(Runs.full()), 700);
    String visible = "document.querySelector('#checks details table').checkVisibility()";
    assertThat(browser.evaluate(visible)).isEqualTo("false");
    browser.evaluate("dispatchEvent(new Event('beforeprint'))");
    assertThat(browser.evaluate(visible)).isEqualTo("true");
  }

  @Test
  void aPageThatFailsOrFetchesIsCaught() throws Exception {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.start();
    try {
      String image = "http://127.0.0.1:" + server.getAddress().getPort() + "/logo.png";
      String page = "<!DOCTYPE html><img src='" + image + "'><script>missing()</script>";
      Browser.Visit visit = browser.open(Files.writeString(folder.resolve("bad.html"), page), 800);
      assertThat(visit.requests()).contains(image);
      assertThat(visit.errors()).anyMatch(error -> error.contains("missing is not defined"));
    } finally {
      server.stop(0);
    }
  }
}
