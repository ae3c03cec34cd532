package chargecalc.report.render;

import chargecalc.report.Fields;
import chargecalc.report.Rows;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes JSON as it goes.  */
public final class JsonRenderer {
    private final JsonGenerator json;

    private final Style style;

    private JsonRenderer(JsonGenerator json, Style style) {
        this.style = style;
        this.json = json;
    }

    public static void write(@Nullable Object value, Writer out, Style style) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .build();
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            new JsonRenderer(json, style).value(value);
        }
        out.write('\n');
    }

    private void value(@Nullable Object value) throws IOException {
        if (value instanceof Fields fields) {
            json.writeStartObject();
            for (Map.Entry<String, @Nullable Object> entry : fields.entries().entrySet()) {
                json.writeFieldName(entry.getKey());
                value(entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Rows rows) {
            rows(rows);
        } else if (value instanceof Iterable<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(item);
            }
            json.writeEndArray();
        } else if (value instanceof String text) {
            // Jackson escapes only the first 32 control characters, unless it escapes all beyond ASCII.
            boolean odd = text.chars().anyMatch(Style::isControl);
            json.setHighestNonEscapedChar(odd || !style.unicode() ? '~' : 0);
            json.writeString(text);
        } else {
            String literal = Fields.text(value);
            json.writeRawValue(literal.isEmpty() ? "null" : literal);
        }
    }

    private void rows(Rows rows) throws IOException {
        json.writeStartArray();
        for (List<@Nullable Object> row : rows.rows()) {
            value(rows.fields(row));
        }
        json.writeEndArray();
    }
}
