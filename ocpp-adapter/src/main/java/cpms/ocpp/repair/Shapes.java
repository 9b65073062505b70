package cpms.ocpp.repair;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import cpms.ocpp.binding.Fields;
import java.util.List;

/** The shapes of single values and of lists. */
final class Shapes {
    /** The end of 1.6's integers is where chargers put a value that they do not have. */
    static final long MOST = Integer.MAX_VALUE - 1;

    private Shapes() {}

    /** Text that is longer than OCPP allows is kept, as far as we keep any. */
    static Shape text(int allowedLength) {
        return (json, mending) -> {
            if (!(json instanceof JsonPrimitive value)) {
                return null;
            }
            String text = Fields.text(value.getAsString()).strip();
            mending.noteIf(!value.isString(), Repair.TYPE);
            mending.noteIf(text.length() > allowedLength || !text.equals(value.getAsString()), Repair.TEXT);
            return new JsonPrimitive(text);
        };
    }

    /** A fraction is rounded down. */
    static Shape whole(long least, long most) {
        return (json, mending) -> {
            Quantity number = json.isJsonPrimitive()
                    ? Quantity.read(json.getAsString(), false).orElse(null)
                    : null;
            if (number == null) {
                return null;
            }
            boolean isKilo = number.unit().equalsIgnoreCase("kWh");
            double value = isKilo ? Math.rint(number.value() * 1000) : Math.floor(number.value());
            mending.noteIf(isKilo, Repair.UNIT);
            mending.noteIf(!json.getAsJsonPrimitive().isNumber() || value != number.value(), Repair.TYPE);
            return value < (double) least || value > (double) most ? null : new JsonPrimitive((long) value);
        };
    }

    /** One of the {@link Spellings#of entries}. */
    static Shape word(String entries) {
        Spellings spellings = Spellings.of(entries);
        return (json, mending) -> {
            String word = json.isJsonPrimitive() ? spellings.find(json.getAsString()) : null;
            if (word == null) {
                return null;
            }
            mending.noteIf(!word.equals(json.getAsString()), Repair.SPELLING);
            return new JsonPrimitive(word);
        };
    }

    /** One of the entries, or else whatever text it is. */
    static Shape wordOrOther(String entries) {
        Shape word = word(entries);
        Shape other = text(Integer.MAX_VALUE);
        return (json, mending) -> {
            JsonElement known = word.mend(json, mending);
            return known != null ? known : other.mend(json, mending);
        };
    }

    /** An item by itself is taken as a list of one. */
    static Shape listOf(Shape item) {
        return (json, mending) -> {
            mending.noteIf(!json.isJsonArray(), Repair.TYPE);
            JsonArray items = new JsonArray();
            for (JsonElement given : json instanceof JsonArray list ? list.asList() : List.of(json)) {
                JsonElement mended = given.isJsonNull() ? null : item.mend(given, mending);
                if (mended == null) {
                    mending.note(Repair.VALUE);
                } else {
                    items.add(mended);
                }
            }
            return items;
        };
    }
}
