// Draws the chart that each figure describes. Names reach the page as text nodes only.
"use strict";

// Okabe and Ito's colours, which stay apart for colour-blind readers.
const COLORS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const SYMBOLS = ["circle", "rect", "triangle", "diamond"];
const GREY = "#6e7781";
const WIDTH = 950;
const HEIGHT = 420;
const LEGEND_WIDTH = 220;

// A name keeps its look in all charts.
const ranks = new Map();

function rankOf(name) {
  if (!ranks.has(name)) {
    ranks.set(name, ranks.size);
  }
  return ranks.get(name);
}

function colorOf(curve) {
  return curve.style === "BOUND" ? GREY : COLORS[rankOf(curve.name) % COLORS.length];
}

function powerOfTwo(exponent) {
  const digits = [...String(exponent)];
  return "2" + digits.map((digit) => (digit === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit])).join("");
}

function powerOfTen(exponent) {
  return (10 ** exponent).toLocaleString("en", { maximumSignificantDigits: 1 });
}

// Logarithmic axes are linear ones over the logarithm, because ECharts' own put their ticks unevenly.
const LINEAR = { to: (v) => v, from: (v) => v };
const COUNT = { ...LINEAR, options: { min: 0, max: "dataMax", minInterval: 1 } };
const BINARY = { to: Math.log2, from: (v) => 2 ** v, label: powerOfTwo };
const DECIMAL = { to: Math.log10, from: (v) => 10 ** v, label: powerOfTen };
const SCALES = { LOG_X: [BINARY, LINEAR], LOG_LOG: [BINARY, BINARY], CACTUS: [COUNT, DECIMAL] };

function axis(name, gap, scale, values) {
  const common = { name, nameLocation: "middle", nameGap: gap, axisLine: { onZero: false } };
  if (!scale.label || values.length === 0) {
    return { ...common, ...scale.options };
  }
  // A little slack, so that 2^k - 1 and 2^k + 1 both count as 2^k.
  const min = Math.floor(values.reduce((a, b) => Math.min(a, b)) + 0.02);
  const span = Math.max(1, Math.ceil(values.reduce((a, b) => Math.max(a, b)) - 0.02) - min);
  const interval = Math.ceil(span / 10);
  const max = min + interval * Math.ceil(span / interval);
  return { ...common, min, max, interval, axisLabel: { formatter: scale.label, margin: 12 } };
}

function line(curve) {
  const measured = curve.style === "MEASURED";
  return {
    type: "line",
    name: curve.name,
    data: curve.points,
    color: colorOf(curve),
    clip: false,
    symbol: measured ? SYMBOLS[rankOf(curve.name) % SYMBOLS.length] : "none",
    symbolSize: 7,
    lineStyle: measured ? { width: 2 } : { width: 1, type: "dashed" },
    endLabel: { show: curve.style === "BOUND", color: GREY, formatter: () => curve.name },
    labelLayout: { moveOverlap: "shiftY" },
  };
}

function band(curve) {
  const known = curve.points.filter((point) => point.length === 4);
  const outline = [
    ...known.map(([x, , low]) => [x, low]),
    ...known.map(([x, , , high]) => [x, high]).reverse(),
  ];
  return {
    type: "custom",
    name: curve.name,
    data: outline,
    silent: true,
    renderItem: (item, api) =>
      item.dataIndex > 0
        ? undefined
        : {
            type: "polygon",
            shape: { points: outline.map((corner) => api.coord(corner)) },
            style: { fill: colorOf(curve), opacity: 0.18 },
          },
  };
}

function tooltip(name, point) {
  const [x, y, low, high] = point.map((n) => n.toLocaleString("en", { maximumSignificantDigits: 4 }));
  const element = document.createElement("span");
  element.textContent = `${name}: ${y} at ${x}` + (low ? ` (${low} to ${high})` : "");
  return element;
}

// A bound that leaves the measurements far below is cut off, lest it squash them.
function plotted(chart) {
  const [scaleX, scaleY] = SCALES[chart.axes];
  const curves = chart.curves.map((curve) => ({
    ...curve,
    points: curve.points
      .map(([x, ...ys]) => [scaleX.to(x), ...ys.map(scaleY.to)])
      .map((point) => (point.every(Number.isFinite) ? point : point.slice(0, 2)))
      .filter((point) => point.every(Number.isFinite)),
  }));
  const top = curves
    .flatMap((curve) => (curve.style === "MEASURED" ? curve.points : []))
    .reduce((highest, [, y]) => Math.max(highest, y), -Infinity);
  const near = ([, y]) => scaleY === LINEAR || y <= top + 1.1;
  return curves.map((curve) => ({ ...curve, points: curve.points.filter(near) }));
}

function options(chart, curves) {
  const measured = curves.filter((curve) => curve.style === "MEASURED");
  const points = curves.flatMap((curve) => curve.points);
  const [scaleX, scaleY] = SCALES[chart.axes];
  const unscaled = ([x, ...ys]) => [scaleX.from(x), ...ys.map(scaleY.from)];
  const labelRoom = scaleY === DECIMAL ? 80 : 45;
  return {
    animation: false,
    backgroundColor: "#fff",
    title: { text: chart.title, left: 60, textStyle: { fontSize: 14, fontFamily: "sans-serif" } },
    textStyle: { fontFamily: "sans-serif" },
    grid: { left: labelRoom + 20, top: 40, bottom: 55, right: LEGEND_WIDTH + 95 },
    legend: {
      data: measured.map((curve) => curve.name),
      type: "scroll",
      orient: "vertical",
      left: WIDTH - LEGEND_WIDTH,
      top: 35,
      textStyle: { width: LEGEND_WIDTH - 40, overflow: "break", lineHeight: 14 },
    },
    tooltip: { formatter: (item) => tooltip(item.seriesName, unscaled(item.data)), confine: true },
    xAxis: axis(chart.xLabel, 34, scaleX, points.map(([x]) => x)),
    yAxis: axis(chart.yLabel, labelRoom, scaleY, points.flatMap(([, ...ys]) => ys)),
    series: [...curves.map(line), ...measured.map(band)],
  };
}

function saveLink(canvas) {
  const link = document.createElement("a");
  link.textContent = "Save as SVG";
  link.download = "chart.svg";
  link.href = "#";
  link.onclick = () => {
    const svg = new XMLSerializer().serializeToString(canvas.querySelector("svg"));
    link.href = "data:image/svg+xml;charset=utf-8," + encodeURIComponent(svg);
  };
  return link;
}

for (const figure of document.querySelectorAll("figure[data-chart]")) {
  const chart = JSON.parse(figure.dataset.chart);
  const curves = plotted(chart);
  if (curves.every((curve) => curve.points.length === 0)) {
    figure.textContent = `No chart for ${chart.title}: everywhere a run was undecided or disputed, or none cost a node.`;
    continue;
  }
  const canvas = figure.appendChild(document.createElement("div"));
  const size = { renderer: "svg", width: WIDTH, height: HEIGHT };
  echarts.init(canvas, null, size).setOption(options(chart, curves));
  figure.appendChild(saveLink(canvas));
}
