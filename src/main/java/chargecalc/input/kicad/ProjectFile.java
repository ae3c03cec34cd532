package chargecalc.input.kicad;

import chargecalc.units.BadInput;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a {@code .kicad_pro} of KiCad 10 adds to its sheets.
 *
 * @param roots the files of its top sheets; none if it does not say
 */
public record ProjectFile(List<String> roots, Map<String, List<String>> busAliases) {
    public static final ProjectFile NONE = new ProjectFile(List.of(), Map.of());

    public static ProjectFile read(String text, String file) {
        if (!text.contains("\"top_level_sheets\"") && !text.contains("\"bus_aliases\"")) {
            return NONE;
        }
        List<String> roots = new ArrayList<>();
        Map<String, List<String>> aliases = new HashMap<>();
        try (JsonParser json = new JsonFactory().createParser(text)) {
            while (json.nextToken() != null) {
                if (json.currentToken() != JsonToken.VALUE_STRING) {
                    continue;
                }
                JsonStreamContext within = json.getParsingContext();
                String path = within.pathAsPointer().toString();
                if (path.startsWith("/schematic/top_level_sheets/") && path.endsWith("/filename")) {
                    roots.add(json.getText());
                } else if (path.startsWith("/schematic/bus_aliases/") && within.inArray()) {
                    aliases.computeIfAbsent(
                                    String.valueOf(within.getParent().getCurrentName()), name -> new ArrayList<>())
                            .add(json.getText());
                }
            }
        } catch (IOException e) {
            throw new BadInput(file + " is damaged or cut off: it is not whole JSON. " + SchematicFile.RESAVE);
        }
        return new ProjectFile(List.copyOf(roots), aliases);
    }
}
