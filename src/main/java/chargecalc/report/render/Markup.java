package chargecalc.report.render;

/** Keeps a user's text text in XML and in Markdown. */
final class Markup {
    private Markup() {}

    /** Escapes what would be markup, a link or a mention. An underscore inside a word, as in V_CC, is none of these. */
    static String markdown(String text) {
        return Style.PLAIN
                .text(text)
                .strip()
                .replaceAll("[\\\\`*\\[\\]<>|~&$#!]|(?<![\\p{L}\\d])_|_(?![\\p{L}\\d])|^[-+=](?!\\d)", "\\\\$0")
                .replaceAll("@(?=\\p{L})", "@\u200b");
    }

    /** For an element's content or a quoted attribute. */
    static String xml(String text) {
        return Style.PLAIN
                .text(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\ufffe\\uffff\\p{Cs}]", "?");
    }
}
