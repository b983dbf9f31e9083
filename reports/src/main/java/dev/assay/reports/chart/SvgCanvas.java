package dev.assay.reports.chart;

import dev.assay.reports.document.Words;
import dev.assay.reports.document.XmlWriter;

/** The few SVG shapes that charts are made of. Positions are in pixels from the top left. */
final class SvgCanvas {
  static final String INK = "#1f2630";
  static final String MUTED = "#59636f";
  static final String RULE = "#8a939e";
  static final String GRID = "#e4e7eb";
  static final String PAPER = "#ffffff";

  /** Which part of a text stands at its position. */
  enum Anchor {
    START(""),
    MIDDLE("middle"),
    END("end");

    private final String value;

    Anchor(String value) {
      this.value = value;
    }
  }

  private final XmlWriter body = new XmlWriter();

  String svg(String title, int width, int height) {
    return new XmlWriter()
        .raw("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" font-size=\"12\"")
        .raw(" font-family=\"Helvetica, Arial, sans-serif\" fill=\"" + INK + "\"")
        .raw(" width=\"" + width + "\" height=\"" + height + "\"")
        .raw(" viewBox=\"0 0 " + width + " " + height + "\">")
        .element("title", title)
        .empty("path", "d", box(0, 0, width, height), "fill", PAPER)
        .raw(body + "</svg>")
        .toString();
  }

  void line(double x1, double y1, double x2, double y2, String colour) {
    stroke("M" + point(x1, y1) + "L" + point(x2, y2), colour, 1, "");
  }

  void stroke(String path, String colour, double width, String dash) {
    body.empty(
        "path",
        "d",
        path,
        "fill",
        "none",
        "stroke",
        colour,
        "stroke-width",
        width == 1 ? "" : number(width),
        "stroke-dasharray",
        dash);
  }

  /** A filled shape, with an outline unless that is "". */
  void shape(String path, String fill, String outline) {
    body.empty("path", "d", path, "fill", fill, "stroke", outline);
  }

  /** Text whose middle is at this height. */
  void text(double x, double y, String text, Anchor anchor, String colour) {
    label(text, anchor, colour, "x", number(x), "y", number(y + 4));
  }

  /** Text turned anticlockwise about its position. */
  void turned(double x, double y, int degrees, String text, Anchor anchor, String colour) {
    String turn = "translate(" + point(x, y) + ") rotate(-" + degrees + ")";
    label(text, anchor, colour, "transform", turn, "y", "4");
  }

  private void label(
      String text, Anchor anchor, String colour, String key, String value, String other, String y) {
    String fill = colour.equals(INK) ? "" : colour;
    body.element(
        "text",
        Words.oneLine(text),
        key,
        value,
        other,
        y,
        "text-anchor",
        anchor.value,
        "fill",
        fill);
  }

  static String box(double x, double y, double width, double height) {
    return "M"
        + point(x, y)
        + "h"
        + number(width)
        + "v"
        + number(height)
        + "h"
        + number(-width)
        + "z";
  }

  static String point(double x, double y) {
    return number(x) + " " + number(y);
  }

  /** To a tenth of a pixel. */
  static String number(double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    String sign = value < 0 && tenths > 0 ? "-" : "";
    return sign + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }

  /** A little more than the text's width in Helvetica, since no font is at hand to measure. */
  static double widthOf(String text) {
    double width = 0;
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (" .,:;'|!iljtf()-".indexOf(letter) >= 0) {
        width += 3.9;
      } else if (letter > 0x2E7F || "mwMW%@".indexOf(letter) >= 0) {
        width += 11.2;
      } else {
        width += Character.isUpperCase(letter) ? 8.6 : 6.8;
      }
    }
    return width;
  }

  static double widest(Iterable<String> texts) {
    double widest = 0;
    for (String text : texts) {
      widest = Math.max(widest, widthOf(text));
    }
    return widest;
  }

  /** The text, shortened in the middle to fit, because long names tend to differ at their ends. */
  static String fitted(String text, double width) {
    if (widthOf(text) <= width) {
      return text;
    }
    int[] letters = text.codePoints().toArray();
    for (int kept = Math.min(letters.length - 1, (int) (width / 3)); kept > 1; kept--) {
      int tail = kept / 3;
      String cut =
          new String(letters, 0, kept - tail)
              + "…"
              + new String(letters, letters.length - tail, tail);
      if (widthOf(cut) + 5 <= width) {
        return cut;
      }
    }
    return "…";
  }
}
