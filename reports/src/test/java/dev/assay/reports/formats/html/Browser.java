package dev.assay.reports.formats.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.reports.formats.json.JsonIn;
import dev.assay.reports.formats.json.JsonOut;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Headless Chromium, driven over its DevTools protocol. It can resolve no host name. */
final class Browser implements AutoCloseable {
  /** What a page did as it loaded. */
  record Visit(List<String> requests, List<String> errors) {}

  private final Process process;
  private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
  private final WebSocket socket;
  private String session;
  private int calls;
  private boolean loaded;
  private Visit visit = new Visit(new ArrayList<>(), new ArrayList<>());

  static Optional<Path> find() {
    return Stream.of("chromium", "chromium-browser", "google-chrome")
        .flatMap(
            name ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                    .map(folder -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  Browser(Path program, Path profile) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      // Chromium refuses to start its sandbox as root.
      command.add("--no-sandbox");
    }
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("TMPDIR", Files.createDirectories(profile).toString());
    process = builder.start();
    try {
      socket = connect();
      String target =
          call("Target.createTarget", json -> json.text("url", "about:blank"))
              .get("targetId")
              .text();
      session =
          send("Target.attachToTarget", "{\"flatten\": true, \"targetId\": \"" + target + "\"}")
              .get("sessionId")
              .text();
      for (String domain : List.of("Page", "Network", "Runtime", "Log")) {
        send(domain + ".enable", "{}");
      }
    } catch (Exception | AssertionError e) {
      stop();
      throw e;
    }
  }

  private WebSocket connect() throws Exception {
    BufferedReader log = process.inputReader(UTF_8);
    StringBuilder seen = new StringBuilder();
    for (String line = log.readLine(); line != null; line = log.readLine()) {
      if (line.startsWith("DevTools listening on ")) {
        Thread drain = new Thread(() -> log.lines().forEach(seen::append));
        drain.setUncaughtExceptionHandler((thread, closed) -> {});
        drain.setDaemon(true);
        drain.start();
        URI address = URI.create(line.substring(line.indexOf("ws:")));
        return HttpClient.newHttpClient()
            .newWebSocketBuilder()
            .buildAsync(address, new Inbox())
            .get();
      }
      seen.append(line).append('\n');
    }
    throw new IOException("Chromium did not start:\n" + seen);
  }

  private final class Inbox implements WebSocket.Listener {
    private final StringBuilder message = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      message.append(part);
      if (last) {
        inbox.add(message.toString());
        message.setLength(0);
      }
      from.request(1);
      return null;
    }
  }

  Visit open(Path page, int width) throws Exception {
    send(
        "Emulation.setDeviceMetricsOverride",
        "{\"width\": " + width + ", \"height\": 900, \"deviceScaleFactor\": 1, \"mobile\": false}");
    visit = new Visit(new ArrayList<>(), new ArrayList<>());
    loaded = false;
    call("Page.navigate", json -> json.text("url", page.toUri().toString()));
    while (!loaded) {
      receive();
    }
    evaluate("document.title");
    return visit;
  }

  void media(String type) throws Exception {
    call("Emulation.setEmulatedMedia", json -> json.text("media", type));
  }

  /** The value of a JavaScript expression, as text. */
  String evaluate(String script) throws Exception {
    return call("Runtime.evaluate", json -> json.text("expression", "String(" + script + ")"))
        .get("result")
        .get("value")
        .text();
  }

  private JsonIn call(String method, JsonOut.Each<JsonOut> parameters) throws Exception {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    JsonOut.document(json, parameters);
    return send(method, json.toString(UTF_8));
  }

  private JsonIn send(String method, String parameters) throws Exception {
    String to = session == null ? "" : "\"sessionId\": \"" + session + "\", ";
    String head = "{" + to + "\"id\": " + ++calls + ", \"method\": \"" + method + "\"";
    socket.sendText(head + ", \"params\": " + parameters + "}", true).get();
    JsonIn reply = receive();
    while (!reply.has("id")) {
      reply = receive();
    }
    return reply.get("result");
  }

  private JsonIn receive() throws Exception {
    String text = inbox.poll(90, TimeUnit.SECONDS);
    if (text == null) {
      throw new IOException("Chromium did not answer");
    }
    JsonIn message = JsonIn.parse(new ByteArrayInputStream(text.getBytes(UTF_8)));
    switch (message.has("method") ? message.get("method").text() : "") {
      case "Page.loadEventFired" -> loaded = true;
      case "Network.requestWillBeSent" ->
          visit.requests().add(message.get("params").get("request").get("url").text());
      case "Runtime.consoleAPICalled", "Runtime.exceptionThrown", "Log.entryAdded" ->
          visit.errors().add(text);
      default -> {}
    }
    return message;
  }

  @Override
  public void close() {
    socket.abort();
    stop();
  }

  private void stop() {
    List<ProcessHandle> all =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    // Asked politely, Chromium stops writing to its profile before the folder is removed.
    process.toHandle().destroy();
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
    all.forEach(ProcessHandle::destroyForcibly);
  }
}
