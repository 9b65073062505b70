package cpms.db.writes;

/**
 * How busy the one writer is.
 *
 * @param commits since the process started, as are the rows that they stored
 * @param waitingRows those that no commit has taken up yet
 */
public record WriteLoad(long commits, long storedRows, int waitingRows) {}
