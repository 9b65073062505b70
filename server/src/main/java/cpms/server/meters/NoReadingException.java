package cpms.server.meters;

/** A meter gave no reading, or one that makes no sense. */
public final class NoReadingException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String problem;

    NoReadingException(String problem) {
        super(problem);
        this.problem = problem;
    }

    /** What was wrong, and the cure. */
    public String problem() {
        return problem;
    }
}
