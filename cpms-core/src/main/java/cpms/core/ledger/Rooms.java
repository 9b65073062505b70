package cpms.core.ledger;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;

/** A {@link Room} for each slot of a {@link cpms.core.time.Horizon}. */
public final class Rooms {
    private final Room[] rooms;

    Rooms(int slots, IntFunction<Room> room) {
        rooms = new Room[slots];
        Arrays.setAll(rooms, room);
    }

    public Rooms copy() {
        return new Rooms(rooms.length, slot -> rooms[slot].copy());
    }

    public int slots() {
        return rooms.length;
    }

    public Room in(int slot) {
        return rooms[slot];
    }

    /** Whether a load fits in every one of the slots. */
    public boolean fit(Load load, BitSet slots) {
        for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
            if (!rooms[slot].fits(load)) {
                return false;
            }
        }
        return true;
    }

    public void take(Load load, BitSet slots) {
        for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
            rooms[slot].take(load);
        }
    }

    public void giveBack(Load load, BitSet slots) {
        for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
            rooms[slot].giveBack(load);
        }
    }

    boolean isAnyOver() {
        return Arrays.stream(rooms).anyMatch(Room::isOver);
    }
}
