package cpms.simulator.studies;

import cpms.simulator.report.Block;
import java.util.List;
import java.util.Map;

/**
 * What a study found.
 *
 * @param blocks its tables and charts, for people
 * @param figures the same numbers for programs, as maps and lists that read as JSON
 */
public record Findings(List<Block> blocks, Map<String, Object> figures) {}
