package org.kerf.report;

import java.util.Locale;

/** Keeps users' text as text in HTML and SVG. */
final class Markup {
    private Markup() {}

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** An element round text. */
    static String text(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag.split(" ")[0] + ">";
    }

    static String figure(String title, String drawing, String caption) {
        return "<figure>" + text("h3", title) + drawing + text("figcaption", caption) + "</figure>\n";
    }

    static String colour(int rgb) {
        return String.format(Locale.ROOT, "#%06x", rgb);
    }
}
