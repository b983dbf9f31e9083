package dev.assay.datasets.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.datasets.Table;
import dev.assay.datasets.population.DataFile;
import dev.assay.datasets.read.request.Detection;
import dev.assay.datasets.read.request.ReadOptions;
import dev.assay.datasets.read.request.ReadRequest;
import dev.assay.datasets.table.DataFrame;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedTest {
  private static final String CLEAN = "pd,bad\n0.5,0\n0.25,1\n";

  @TempDir Path folder;

  private static void isClean(Table table) {
    assertThat(Loads.numbers(table, "pd")).containsExactly(0.5, 0.25);
    assertThat(Loads.numbers(table, "bad")).containsExactly(0, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pd,bad\r\n0.5,0\r\n0.25,1",
        "pd,bad\r0.5,0\r0.25,1\r\032",
        "pd,bad\r\r\n0.5,0\r\r\n0.25,1\r\r\n",
        "\uFEFF\"pd\";\"bad\"\n\"0,5\";0\n0,25;1\n",
        "pd\tbad\n0,5\t0\n0,25\t1\n",
        "pd | bad\n0.5 | 0\n0.25 | 1\n",
        "  pd   bad \n 0.50\t0\n0.25     1  \n",
        "pd, bad\n0.5, \"0\" \n0.25, 1\n",
        "sep=^\npd^bad\n0.5^0\n0.25^1\n",
        "Loan book, all branches; 2024\nAs of:;31.12.2024;\n\n;;\n PD ;Bad;;\n0,5;0;;\n\n;;;\n0,25;1;;\n\n",
        "pd,bad\n0.5,0,\n0.25,1,\n",
        ",pd,bad\n0,0.5,0\n1,0.25,1\n",
        "\"pd\" \"bad\"\n\"1\" 0.5 0\n\"2\" 0.25 1\n",
        "note;pd;bad\n\"a;b\n\"\"c\"\"\";0.5;0\n5\" disk;0.25;1\n",
        "firm name,pd,bad\nA and B,0.5,0\nC or D,0.25,1\n",
        "firm,pd,bad\nA,0.5,0\nB,0.25,1\nTotal,0.75,1\n",
        "firm,pd,bad\nA,0.5,0\nB,0.25,1\n\nGrand total:,,1\n,,\n",
        "firm,pd,bad\nA,0.5,0\nB,0.25,1\nCelkem,0.75\n",
        "firm,pd,bad\nA,0.5,0\nfirm,pd,bad\nB,0.25,1\n(2 rows)\n",
        "firm,pd,bad\nA,0.5,0\nB,0.25,1\nGrand Total,,1\n\nAverage,0.38,\n",
        "firm,pd,bad\nTotal,0.75,1\nA,0.5,0\nB,0.25,1\n",
        "pd,bad\n0.5,0\n0.25,1\nTOTAL,1\n"
      })
  void aFileAsPeopleSaveItReadsLikeACleanOne(String text) {
    isClean(Loads.text(folder, text, "", "pd", "bad"));
    isClean(Loads.text(folder, text, ""));
  }

  @Test
  void oneColumnNeedsNoSeparator() {
    assertThat(Loads.numbers(Loads.text(folder, "pd\n0,5\n0,25\n", "", "pd"), "pd"))
        .containsExactly(0.5, 0.25);
    assertThat(Loads.numbers(Loads.text(folder, "my pd\n0.5\n0.25\n", "", "my pd"), "my pd"))
        .containsExactly(0.5, 0.25);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void theEncodingIsDetected(String encoding) {
    byte[] bytes = "name;größe\nCafé;5 €\n".getBytes(Charset.forName(encoding));
    Table table = Loads.bytes(folder, bytes, "", "name", "größe").table();
    assertThat(Loads.labels(table, "name")).containsExactly("Café");
    assertThat(Loads.numbers(table, "größe")).containsExactly(5);
  }

  @Test
  void aCodePageIsChosenByTheSuitesNamesOrDeclaredAndNeverAssumedSilently() {
    Charset czech = Charset.forName("windows-1250");
    assertThat(
            Loads.labels(
                Loads.bytes(folder, "město\nPlzeň\n".getBytes(czech), "", "město").table(),
                "město"))
        .containsExactly("Plzeň");
    byte[] late = ("town\n" + "Brno\n".repeat(500_000) + "Plzeň\n").getBytes(czech);
    assertThat(Loads.bytes(folder, late, "").detections())
        .contains(
            new Detection("data", "Encoding", "windows-1252", "encoding", Detection.Basis.ASSUMED));
    assertThat(
            Loads.labels(
                Loads.file(folder, "encoding: cp1250").table().select(new int[] {500_000}), "town"))
        .containsExactly("Plzeň");
    assertThatThrownBy(() -> Loads.file(folder, "encoding: utf-8"))
        .hasMessageContaining("not valid UTF-8 near line 500002");
    assertThat(
            Loads.labels(
                Loads.bytes(folder, "town\nМосква\n".getBytes(Charset.forName("cp1251")), "")
                    .table(),
                "town"))
        .containsExactly("Москва");
  }

  @Test
  void aStrayByteDoesNotTurnUtf8IntoACodePage() {
    byte[] bytes = "town\nPlzeň\nTřebíč\nX\n".getBytes(UTF_8);
    bytes[bytes.length - 2] = (byte) 0xE9;
    assertThatThrownBy(() -> Loads.bytes(folder, bytes, ""))
        .hasMessageContaining("not valid UTF-8 near line 4");
  }

  @Test
  void whatWasDetectedIsReportedWithTheFilesHash() {
    DataFile.Loaded loaded =
        Loads.bytes(folder, "Book\npd;x\n1,5%;NA\n\n2%;1\n".getBytes(UTF_8), "", "pd", "x");
    assertThat(Loads.found(loaded))
        .containsExactly(
            "Format: delimited",
            "Encoding: UTF-8",
            "Separator: semicolon",
            "Header: line 2",
            "Blank rows: 1 skipped",
            "Column pd: decimal comma; percentages, divided by 100",
            "Column x: missing written as NA");
    // From sha256sum.
    assertThat(loaded.input().sha256())
        .isEqualTo("285cb2e22e73e88cc7858bee01635c18a5ef4ecd721b0c7a28eeb2ba96ec0e15");
  }

  @Test
  void damagedRowsAreShownTogether() {
    assertThatThrownBy(
            () -> Loads.text(folder, "pd,bad\n0.5,0\n0,25,1\n0.1,0\n0.2,1\n0.1", "", "pd", "bad"))
        .hasMessageContainingAll(
            "data line 3: the row has 3 fields, but the header has 2",
            "data line 6: the row has 1",
            "cut short");
    assertThatThrownBy(() -> Loads.text(folder, "a,b\n1,\"x\n2,y\n", "", "a"))
        .hasMessageStartingWith("data line 2: a quote opens here");
    assertThatThrownBy(() -> Loads.text(folder, "a,b\n1,\"x\n2,\"y\"\n", "", "a"))
        .hasMessageStartingWith("data line 2: a quote opens here");
    assertThatThrownBy(() -> Loads.text(folder, "a,A \n1,2\n", "", " A"))
        .hasMessageContaining("columns 1 and 2 of data are both named");
    assertThatThrownBy(() -> Loads.text(folder, "", "", "a"))
        .hasMessageContaining("the file is empty");
    assertThatThrownBy(() -> Loads.text(folder, "a,b\n", "", "a"))
        .hasMessageContaining("no rows of data");
  }

  @Test
  void archivesAreUnpackedAndATruncatedOneIsRefused() throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(gzip)) {
      out.write(CLEAN.getBytes(UTF_8));
    }
    for (byte[] bytes : List.of(gzip.toByteArray(), zip("book.csv", "__MACOSX/._book.csv"))) {
      isClean(Loads.bytes(folder, bytes, "").table());
      assertThatThrownBy(() -> Loads.bytes(folder, Arrays.copyOf(bytes, bytes.length - 6), ""))
          .hasMessageContaining("truncated or damaged");
    }
    assertThatThrownBy(() -> Loads.bytes(folder, zip("a.csv", "b.csv"), ""))
        .hasMessageContaining("[\"a.csv\", \"b.csv\"]. Name the file to read in data.entry.");
    isClean(Loads.file(folder, "entry: b.csv").table());
  }

  private static byte[] zip(String... names) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (String name : names) {
        out.putNextEntry(new ZipEntry(name));
        out.write(CLEAN.getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void whereTheFileIsCutForThreadsChangesNothing() throws IOException {
    Random random = new Random(7);
    List<String> pieces = List.of("a", "é", ",", "\"", "\n", "\r\n", "\r", "1");
    List<String> endings = List.of("\n", "\n", "\r\n", "\r");
    StringBuilder text = new StringBuilder("n,note\n");
    List<String> notes = new ArrayList<>();
    List<String> places = new ArrayList<>();
    for (int row = 0; row < 400; row++) {
      StringBuilder note = new StringBuilder("x");
      boolean quoted = row / 40 % 2 == 0;
      random
          .ints(quoted ? random.nextInt(6) : 0, 0, pieces.size())
          .forEach(i -> note.append(pieces.get(i)));
      notes.add(note.append("y").toString());
      places.add("data line " + (text.toString().lines().count() + 1));
      text.append(row)
          .append(',')
          .append(quoted ? '"' + note.toString().replace("\"", "\"\"") + '"' : note);
      text.append(endings.get(random.nextInt(row % 80 < 50 ? 4 : 3)));
    }
    Path file = Files.writeString(folder.resolve("data"), text);
    for (int size = 2; size < 90; size += 3) {
      int bytes = size;
      ReadRequest request = new ReadRequest("data", ReadOptions.none(), Set.of());
      ExtractedCells extract =
          Utf8Text.read(
              new FileBytes(file, request),
              request,
              in -> DelimitedReader.read(in, request, bytes));
      Table table = DataFrame.of(List.of(extract.source()), Map.of());
      assertThat(Loads.labels(table, "note")).isEqualTo(notes);
      assertThat(IntStream.range(0, table.rows()).mapToObj(table::place))
          .containsExactlyElementsOf(places);
    }
  }
}
