/** Bars are borders, since printers leave out backgrounds. Color is never the only sign of anything. */
export const REPORT_STYLE = `
:root { --ink: #1f4e5f; --rule: #d9d5cc; --error: #a3281c; --warning: #855a00; }
h1, h2, article h3, .totals b { font-family: Charter, "Iowan Old Style", Georgia, serif; }
h1 { margin: .1em 0; font-size: 2.3em; }
h2 { margin: 1.9em 0 .7em; padding-bottom: .25em; border-bottom: 2px solid var(--ink); font-size: 1.4em; }
h2 small { margin-left: .5em; color: #555; font: .65em system-ui, sans-serif; }
p { margin: 0; }
th, td { border-color: var(--rule); }
.kicker, .chart h3, thead th { color: var(--ink); font-size: .8em; font-weight: 700; letter-spacing: .07em;
  text-transform: uppercase; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.totals { display: flex; flex-wrap: wrap; gap: .8em; margin: 1.6em 0 0; padding: 0; list-style: none; }
.totals li { flex: 1 1 7em; padding: .7em 1em; border: 1px solid var(--rule); border-radius: 6px; color: #555; }
.totals b { display: block; color: var(--ink); font-size: 2em; line-height: 1.15; }
.tag { padding: 0 .45em; border: 1px solid; border-radius: 3px; font-size: .8em; font-weight: 600; white-space: nowrap; }
.error, .short th { color: var(--error); }
.warning { color: var(--warning); }
.findings tbody th { font-weight: 600; }
.findings td:first-child { width: 1%; padding-left: 0; }
.findings + p { margin-top: .5em; }
.charts { columns: 23em 2; column-gap: 2.8em; break-inside: avoid; }
.chart { margin-bottom: 1.2em; }
.holdings .chart { break-inside: avoid; }
.chart h3 { margin: 0 0 .35em; }
.chart table { table-layout: fixed; }
.chart th, .chart td { padding: .14em 0; border: 0; font-weight: 400; vertical-align: middle; }
.chart th { width: 45%; padding-right: .6em; }
.chart .short th { font-weight: 700; }
.chart .number { width: 3.7em; }
.bar div { height: 0; border-top: .7em solid #ebe8e1; }
.bar div div { margin-top: -.7em; border-color: var(--ink); }
.holdings .bar > div { border-color: transparent; }
.short .bar div div { border-color: var(--error); }
article { padding: .9em 0; border-bottom: 1px solid var(--rule); break-inside: avoid; }
article header { display: flex; flex-wrap: wrap; gap: 0 1.5em; justify-content: space-between; align-items: baseline;
  margin-bottom: .4em; }
article h3 { flex: 1 1 20em; margin: 0; font-size: 1.15em; }
article header p { font-size: .85em; }
.common { padding: .9em 1em; border: 1px solid var(--ink); border-radius: 6px; }
dl { display: grid; grid-template-columns: min(11em, 33%) minmax(0, 1fr); gap: .12em 1em; margin: 0; }
dt { color: #555; }
dd { margin: 0; white-space: pre-wrap; }
.note { font-size: .92em; font-style: italic; }
.note .tag { font-style: normal; }
@media screen { article { content-visibility: auto; contain-intrinsic-size: auto 22em; } }
@media print { .proofs { break-before: page; font-size: 8.5pt; } .proofs h2 { margin-top: 0; } }
@page { margin: 16mm; @bottom-right { content: counter(page) " of " counter(pages); color: #555; font: 8pt sans-serif; } }
`;
