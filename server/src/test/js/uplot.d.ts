// The console serves this file from uPlot's WebJar. The npm package of the same version holds its types.
import uPlot from "uplot";
export default uPlot;
