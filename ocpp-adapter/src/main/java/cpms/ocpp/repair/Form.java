package cpms.ocpp.repair;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The shape of an object. What comes out has the fields that are named here, where they mean something, and no others. */
final class Form implements Shape {
    private final Map<String, Shape> shapes = new HashMap<>();
    private final Set<String> required = new HashSet<>();
    private final Spellings names;
    private final String first;

    /**
     * One of a form's fields.
     *
     * @param names its name, and others that stand for it, as {@link Spellings} has them
     */
    record Field(String names, Shape shape, boolean isRequired) {
        String name() {
            return names.split("\\|", 2)[0];
        }
    }

    /** A plain value in place of the object is taken for its first field. */
    Form(Field... fields) {
        for (Field field : fields) {
            shapes.put(field.name(), field.shape());
            if (field.isRequired()) {
                required.add(field.name());
            }
        }
        names = new Spellings(Stream.of(fields).map(Field::names).toList());
        first = fields[0].name();
    }

    static Field must(String names, Shape shape) {
        return new Field(names, shape, true);
    }

    static Field may(String names, Shape shape) {
        return new Field(names, shape, false);
    }

    @Override
    public JsonObject mend(JsonElement json, Mending mending) {
        JsonObject mended = new JsonObject();
        asObject(json, mending).asMap().forEach((written, value) -> {
            String name = names.find(written);
            if (name != null && (name.equals(written) || !mended.has(name))) {
                mending.noteIf(!name.equals(written), Repair.SPELLING);
                add(mended, name, value, mending);
            }
        });
        mending.noteIf(!mended.keySet().containsAll(required), Repair.MISSING);
        return mended;
    }

    private void add(JsonObject mended, String name, JsonElement value, Mending mending) {
        if (value.isJsonNull()) {
            mending.note(Repair.TYPE);
            return;
        }
        JsonElement field = requireNonNull(shapes.get(name)).mend(value, mending);
        if (field == null) {
            mending.note(Repair.VALUE);
        } else {
            mended.add(name, field);
        }
    }

    private JsonObject asObject(JsonElement json, Mending mending) {
        if (json instanceof JsonObject object) {
            return object;
        }
        mending.note(Repair.TYPE);
        if (json instanceof JsonArray list && !list.isEmpty() && list.get(0) instanceof JsonObject object) {
            return object;
        }
        JsonObject object = new JsonObject();
        object.add(first, json);
        return object;
    }
}
