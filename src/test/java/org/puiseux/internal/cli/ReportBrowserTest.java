package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The report as a reader meets it. */
class ReportBrowserTest {
  private static final int DESK = 1280;
  private static final int PHONE = 360;
  private static final String FILE_NAME = "<img src=x onerror=alert(1)> \"&amp;\" <b>.txt";

  /** Critical at -1, 0, 1 and 1 + 10^-40, in this order. */
  private static final String CURVE = "y^2 - (x+1)*x^2*(x-1)*(x-1-1/10^40)";

  private static Browser browser;
  private static String page;

  @BeforeAll
  static void writeTheReportAndStartTheBrowser(@TempDir Path folder)
      throws IOException, InterruptedException {
    Optional<Path> chromium = Browser.find("chromium");
    Optional<Path> driver = Browser.find("chromedriver");
    assumeTrue(
        chromium.isPresent() && driver.isPresent(), "chromium or chromedriver is not on the PATH");
    Path curve = Files.writeString(folder.resolve(FILE_NAME), CURVE);
    Path output = folder.resolve("report.html");
    assertEquals(
        "", Cli.run("report", "--file", curve.toString(), "--output", output.toString()).text());
    page = output.toUri().toString();
    browser = Browser.start(driver.get(), chromium.get(), folder.resolve("profile"));
  }

  @AfterAll
  static void quit() throws IOException, InterruptedException {
    if (browser != null) {
      browser.quit();
    }
  }

  private static double top(String id) throws IOException, InterruptedException {
    return browser
        .value("document.getElementById('" + id + "').getBoundingClientRect().top")
        .asDouble();
  }

  @ParameterizedTest
  @ValueSource(ints = {DESK, PHONE})
  void aClickOnAPointReachesItsSection(int width) throws IOException, InterruptedException {
    browser.open(page, width);
    assertTrue(top("point-2") > 900);
    browser.click("svg[aria-label='Critical points'] a.point[href='#point-2'] circle");
    assertEquals(0, top("point-2"), 40);
    assertEquals(
        "x2 =0", browser.value("document.querySelector(':target h2').textContent").asText());
  }

  @Test
  void closePointsCanBeClickedInTheirDetail() throws IOException, InterruptedException {
    for (String id : List.of("point-3", "point-4")) {
      browser.open(page, DESK);
      browser.click("svg[aria-label='Detail A'] a.point[href='#" + id + "'] circle");
      assertEquals(0, top(id), 40);
    }
  }

  @Test
  void nothingElseIsLoaded() throws IOException, InterruptedException {
    browser.open(page, DESK);
    browser.click("a[href='#point-infinity']");
    assertEquals(
        List.of(page),
        browser.requests().stream().filter(url -> !url.startsWith("data:")).toList());
    assertEquals(List.of(), browser.complaints());
  }

  @Test
  void aFileNameStaysText() throws IOException, InterruptedException {
    browser.open(page, DESK);
    assertTrue(
        browser
            .value("document.querySelector('header code').innerText")
            .asText()
            .endsWith(FILE_NAME));
    assertEquals(
        0, browser.value("document.querySelectorAll('img, script, header b').length").asInt(-1));
  }

  @Test
  void exponentsAreRaised() throws IOException, InterruptedException {
    browser.open(page, DESK);
    JsonNode boxes =
        browser.value(
            "[...document.querySelector('.equation msup').children].map(c =>"
                + " c.getBoundingClientRect().bottom)");
    assertTrue(boxes.get(1).asDouble() < boxes.get(0).asDouble() - 5, boxes.toString());
  }

  @Test
  void aPhoneNeedsNoSidewaysScrolling() throws IOException, InterruptedException {
    browser.open(page, PHONE);
    assertTrue(browser.value("document.documentElement.scrollWidth").asInt(PHONE + 1) <= PHONE);
    // A section cuts off what does not fit it.
    browser.click("#index a[href='#point-4']");
    assertEquals(
        0,
        browser
            .value("(s => s.scrollWidth - s.clientWidth)(document.querySelector(':target'))")
            .asInt(-1));
  }
}
