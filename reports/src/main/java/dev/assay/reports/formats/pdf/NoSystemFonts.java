package dev.assay.reports.formats.pdf;

import java.util.function.Supplier;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * The renderer sets up the fourteen standard fonts, which the report never uses. For them PDFBox
 * would scan the system's fonts, log a warning for each that is missing and write a cache in the
 * home folder. This answers in its place, on one thread only, since the mapper is global.
 */
record NoSystemFonts(FontMapper usual, Thread thread, TrueTypeFont stand) implements FontMapper {
  static synchronized <T> T during(TrueTypeFont stand, Supplier<T> work) {
    FontMapper usual = FontMappers.instance();
    FontMappers.set(new NoSystemFonts(usual, Thread.currentThread(), stand));
    try {
      return work.get();
    } finally {
      FontMappers.set(usual);
    }
  }

  @Override
  public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
    return thread.equals(Thread.currentThread())
        ? new FontMapping<>(stand, false)
        : usual.getFontBoxFont(name, descriptor);
  }

  @Override
  public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
    return usual.getTrueTypeFont(name, descriptor);
  }

  @Override
  public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo info) {
    return usual.getCIDFont(name, descriptor, info);
  }
}
