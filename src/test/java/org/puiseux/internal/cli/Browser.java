package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, driven through a ChromeDriver of its own on the loopback interface. */
final class Browser {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
  private static final String ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

  private final HttpClient client =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .build();
  private final Process driver;
  private String address = "";

  private Browser(Process driver) {
    this.driver = driver;
  }

  /** The program of this name on the PATH. */
  static Optional<Path> find(String name) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst();
  }

  static Browser start(Path chromedriver, Path chromium, Path profile)
      throws IOException, InterruptedException {
    Browser browser =
        new Browser(
            new ProcessBuilder(chromedriver.toString(), "--port=0")
                .redirectErrorStream(true)
                .start());
    boolean started = false;
    try {
      browser.address = "http://127.0.0.1:" + browser.port() + "/session";
      browser.address +=
          "/" + browser.post("", capabilities(chromium, profile)).get("sessionId").asText();
      started = true;
      return browser;
    } finally {
      if (!started) {
        browser.stop();
      }
    }
  }

  private static Map<String, ?> capabilities(Path chromium, Path profile) {
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox");
    }
    Map<String, ?> wanted =
        Map.of(
            "goog:chromeOptions", Map.of("binary", chromium.toString(), "args", flags),
            "goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    return Map.of("capabilities", Map.of("alwaysMatch", wanted));
  }

  private int port() throws IOException {
    BufferedReader lines = driver.inputReader(StandardCharsets.UTF_8);
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      Matcher started = STARTED.matcher(line);
      if (started.find()) {
        return Integer.parseInt(started.group(1));
      }
    }
    throw new IOException("chromedriver ended before it named its port");
  }

  /** Loads a page on a screen of some width, with empty logs. */
  void open(String url, int width) throws IOException, InterruptedException {
    Map<String, ?> screen =
        Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false);
    post(
        "/goog/cdp/execute", Map.of("cmd", "Emulation.setDeviceMetricsOverride", "params", screen));
    post("/url", Map.of("url", "about:blank"));
    requests();
    complaints();
    post("/url", Map.of("url", url));
  }

  /** Clicks with the pointer, which fails if something else covers the element. */
  void click(String selector) throws IOException, InterruptedException {
    JsonNode found = post("/element", Map.of("using", "css selector", "value", selector));
    post("/element/" + found.get(ELEMENT).asText() + "/click", Map.of());
  }

  /** The value of an expression of JavaScript, once the page has been drawn. */
  JsonNode value(String expression) throws IOException, InterruptedException {
    String script =
        "requestAnimationFrame(() => requestAnimationFrame(() => arguments[0]("
            + expression
            + ")))";
    return post("/execute/async", Map.of("script", script, "args", List.of()));
  }

  /** The addresses that were asked for since the last call. */
  List<String> requests() throws IOException, InterruptedException {
    List<String> urls = new ArrayList<>();
    for (JsonNode entry : post("/se/log", Map.of("type", "performance"))) {
      JsonNode event = JSON.readTree(entry.get("message").asText()).get("message");
      if (event.get("method").asText().equals("Network.requestWillBeSent")) {
        urls.add(event.at("/params/request/url").asText());
      }
    }
    return urls;
  }

  /**
   * What the console has shown since the last call, such as a load that the page's policy forbids.
   */
  List<String> complaints() throws IOException, InterruptedException {
    return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
  }

  void quit() throws IOException, InterruptedException {
    try {
      send(HttpRequest.newBuilder(URI.create(address)).DELETE());
    } finally {
      stop();
    }
  }

  private void stop() throws InterruptedException {
    driver.descendants().forEach(ProcessHandle::destroy);
    driver.destroy();
    driver.waitFor();
  }

  private JsonNode post(String path, Map<String, ?> body) throws IOException, InterruptedException {
    return send(
        HttpRequest.newBuilder(URI.create(address + path))
            .POST(HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body))));
  }

  private JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> response =
        client.send(
            request.timeout(Duration.ofMinutes(2)).build(), HttpResponse.BodyHandlers.ofString());
    assertEquals(200, response.statusCode(), response.body());
    return JSON.readTree(response.body()).get("value");
  }
}
