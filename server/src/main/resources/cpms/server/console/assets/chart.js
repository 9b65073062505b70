// <power-chart data-chart="…"> draws a Chart (see Chart.java) in the site's zone, and again whenever that changes.
import uPlot from "./uplot.js";

/**
 * @typedef {{ label: string, look: keyof typeof LOOKS, steps: { at: number, watts: number | null }[] }} Series
 * @typedef {{ zone: string, from: number, to: number, now: number, series: Series[] }} Chart
 */

const HEIGHT = 230;
const LOOKS = {
  MEASURED: { colour: "--power", width: 1.5, shade: 0.35, dash: [] },
  PLANNED: { colour: "--plan", width: 1, shade: 0.25, dash: [] },
  LIMIT: { colour: "--ink", width: 1.5, shade: 0, dash: [7, 4] },
  OTHER: { colour: "--warn", width: 1.5, shade: 0, dash: [] },
};

class PowerChart extends HTMLElement {
  static observedAttributes = ["data-chart"];
  #root = this.attachShadow({ mode: "open" });
  #box = document.createElement("div");
  /** @type {uPlot | undefined} */
  #plot;
  /** @type {Chart} */
  #chart = { zone: "UTC", from: 0, to: 1, now: 0, series: [] };

  constructor() {
    super();
    for (const href of ["/assets/uplot.css", "/assets/chart.css"]) {
      this.#root.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href }));
    }
    this.#root.append(this.#box);
    new ResizeObserver(() => this.#draw()).observe(this);
  }

  attributeChangedCallback() {
    const before = this.#chart;
    this.#chart = JSON.parse(this.dataset.chart ?? "");
    const labels = (/** @type {Chart} */ chart) => chart.series.map((series) => series.label).join();
    labels(before) === labels(this.#chart) ? this.#plot?.setData(align(this.#chart)) : this.#draw(true);
  }

  repaint() {
    this.#draw(true);
  }

  #draw(anew = false) {
    const width = this.clientWidth;
    if (width === 0 || (!anew && width === this.#plot?.width)) return;
    this.#plot?.destroy();
    this.#plot = new uPlot(this.#options(width), align(this.#chart), this.#box);
  }

  /** @param {number} width @returns {uPlot.Options} */
  #options(width) {
    const { zone, series } = this.#chart;
    const local = (/** @type {Intl.DateTimeFormatOptions} */ parts) => (/** @type {number} */ at) =>
      new Date(at * 1000).toLocaleString("en-GB", { timeZone: zone, ...parts });
    const clock = local({ hour: "2-digit", minute: "2-digit" });
    const seconds = local({ hour: "2-digit", minute: "2-digit", second: "2-digit" });
    const day = local({ day: "numeric", month: "short" });
    const muted = this.#colour("--muted");
    const axis = {
      stroke: muted,
      font: "12px system-ui",
      ticks: { show: false },
      grid: { stroke: this.#colour("--line"), width: 1 },
    };
    return {
      width,
      height: HEIGHT,
      padding: [18, 18, 0, 0],
      tzDate: (at) => uPlot.tzDate(new Date(at * 1000), zone),
      cursor: { y: false, drag: { x: false }, points: { show: false } },
      scales: {
        x: { range: () => [this.#chart.from, this.#chart.to] },
        y: { range: (_, least, most) => [0, Math.max(1, most ?? 0) * 1.08] },
      },
      axes: [
        {
          ...axis,
          size: 28,
          space: 60,
          values: (_, ticks) =>
            ticks.map((at) => (at % 60 ? seconds(at) : clock(at) === "00:00" ? day(at) : clock(at))),
        },
        {
          ...axis,
          space: 40,
          size: (_, labels) => 14 + 7 * (labels?.at(-1)?.length ?? 5),
          values: (_, ticks) => ticks.map(kw),
        },
      ],
      series: [
        { label: "Time", value: (_, at) => (at == null ? "" : `${day(at)} ${clock(at)}`) },
        ...series.map(({ label, look }) => ({
          label,
          stroke: this.#colour(LOOKS[look].colour),
          fill: LOOKS[look].shade ? this.#colour(LOOKS[look].colour, LOOKS[look].shade) : undefined,
          width: LOOKS[look].width,
          dash: LOOKS[look].dash,
          points: { show: false },
          paths: uPlot.paths.stepped?.({ align: 1, alignGaps: 1 }),
          value: (/** @type {uPlot} */ _, /** @type {number | null} */ value) => (value == null ? "" : kw(value)),
        })),
      ],
      hooks: { draw: [(plot) => this.#markNow(plot, muted)] },
    };
  }

  /** @param {uPlot} plot @param {string} colour */
  #markNow({ ctx, bbox, valToPos }, colour) {
    const { from, to, now } = this.#chart;
    if (now <= from || now >= to) return;
    const x = Math.round(valToPos(now, "x", true));
    ctx.save();
    Object.assign(ctx, {
      fillStyle: colour,
      font: `${12 * devicePixelRatio}px system-ui`,
      textAlign: "center",
      textBaseline: "bottom",
    });
    ctx.fillRect(x, bbox.top, devicePixelRatio, bbox.height);
    ctx.fillText("now", x, bbox.top - 2);
    ctx.restore();
  }

  /** A canvas knows no CSS variables, so the browser is asked what one comes to. @param {string} variable */
  #colour(variable, opacity = 1) {
    this.#box.style.borderColor = `var(${variable})`;
    return getComputedStyle(this.#box).borderColor.replace(")", `, ${opacity})`);
  }
}

/** @param {number} value */
function kw(value) {
  return `${value.toLocaleString("en-GB", { maximumFractionDigits: 2 })} kW`;
}

/** Gives every series a value at each time at which any has a step. @param {Chart} chart @returns {uPlot.AlignedData} */
function align({ from, to, series }) {
  // uPlot draws nothing from the last value to a gap, so that value is repeated just before it.
  const inside = series
    .flatMap(({ steps }) => steps.flatMap(({ at, watts }) => (watts == null ? [at - 0.001, at] : [at])))
    .filter((at) => at > from && at < to);
  const times = [...new Set([from, ...inside, to])].sort((a, b) => a - b);
  const values = series.map(({ steps }) => {
    let next = 0;
    return times.map((time) => {
      while (next < steps.length && steps[next].at <= time) next++;
      const watts = steps[next - 1]?.watts;
      return watts == null ? null : watts / 1000;
    });
  });
  return [times, ...values];
}

function repaintAll() {
  document.querySelectorAll("power-chart").forEach((chart) => chart instanceof PowerChart && chart.repaint());
}

customElements.define("power-chart", PowerChart);
new MutationObserver(repaintAll).observe(document.documentElement, { attributeFilter: ["data-theme"] });
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", repaintAll);
