import { mend } from '../../render/diagnostics/fix.ts';
import { renderMermaidText } from '../../src/mermaid.ts';

export const textOf = (source, options = {}) => renderMermaidText(source, options).text;

export const diagnosticsOf = (source) =>
  renderMermaidText(source).diagnostics.filter(({ code }) => !code.startsWith('diagram-'));

export const codesOf = (source) => diagnosticsOf(source).map(({ code }) => code);

export const mended = (source) => mend(source, diagnosticsOf);

/** The attributes of each element of one kind, with numbers as numbers. */
export function elementsOf(svg, tag) {
  return Array.from(svg.matchAll(new RegExp(`<${tag} ([^>]*)>`, 'g')), ([, attributes]) =>
    Object.fromEntries(
      Array.from(attributes.matchAll(/([\w-]+)="([^"]*)"/g), ([, name, value]) => [
        name,
        Number.isNaN(Number(value)) ? value : Number(value),
      ]),
    ),
  );
}

/** Valid Mermaid, with most of the syntax of each type. */
export const CHARTS = {
  'xy-bars': `xychart-beta
  title "Loaves sold"
  x-axis "Day" [Mon, Tue, Wed, Thu, "Market day"]
  y-axis "Loaves" 0 --> 120
  bar [40, 65, 52, 80, 115]`,
  'xy-combined': `xychart
  x-axis [Spring, Summer, Autumn, Winter]
  y-axis "Balance"
  bar "Orchard" [12, 30, 44, -8]
  bar "Dairy" [20, 18, 9, -14]
  line "Target" [25, 38, 50, 5]`,
  'xy-lines': `xychart
  x-axis "Depth in metres" 0 --> 50
  y-axis "Degrees"
  line "August" [22 "Surface", 21, 15, 9, 8, 7.5]
  line "March" [2, 3, 3.5, 4, 4, 4]`,
  'xy-horizontal': `xychart horizontal
  x-axis ["Northern lighthouse service", "港湾管理局", Pilots]
  y-axis "Vessels"
  bar "Owned" [14, 31, 8]
  bar "Chartered" [3, 12, 0]`,
  pie: `pie showData title Where the water goes
  "Irrigation of the lower fields" : 620
  "Livestock" : 250
  "家庭用水" : 125
  "Leaks" : 5`,
  gantt: `gantt
  title Boathouse
  dateFormat YYYY-MM-DD
  excludes weekends
  section Groundwork
  Survey the bank :done, survey, 2030-03-04, 3d
  Drive piles :active, crit, piles, after survey, 6d
  section Carpentry
  Frame and roof the boathouse :frame, after piles, 4d
  Order shingles :2030-03-13, until frame
  Launch :milestone, after frame, 0d
  Spring tide :vert, 2030-03-12, 0d`,
  timeline: `timeline
  title The mill
  section Water
  1790 : Built on the weir : First wheel turns
  1842 : Flood takes the sluice<br>and the footbridge
  section Steam
  1871 : Engine house added
       : 蒸気機関の導入
  1920`,
  journey: `journey
  title Borrowing a book
  section Finding
  Search the catalogue: 4: Reader
  Wait for a copy from another branch: 1: Reader, Librarian
  section Reading
  Take it home: 5`,
  quadrant: `quadrantChart
  title Repairs
  x-axis Cheap --> Costly
  y-axis Can wait --> Urgent
  quadrant-1 Budget for
  quadrant-2 Do today
  quadrant-3 Some weekend
  quadrant-4 Forget
  Gutter: [0.15, 0.85]
  Roof:::big: [0.9, 0.95]
  "Gate (north)": [0.2, 0.2] radius: 9
  物置の窓: [0.2, 0.2]
  Conservatory heating: [0.8, 0.1]
  classDef big color: #cc4400, radius: 12`,
  radar: `radar-beta
  title Apples
  axis a["Sweetness"], b["Keeps in the cellar"], c["収量"], d["Scab resistance"], e["Size"]
  curve x["Russet"]{7, 9, 4, 6.5, 3}
  curve y["Early Victoria"]{a: 3, b: 1, c: 8, d: 5, e: 7}
  max 10`,
  sankey: `sankey
Spring,Cistern,120
River pump,Cistern,300
River pump,Lower fields,180
Cistern,Lower fields,210
Cistern,"House, and the dairy",175.5
Cistern,Leaks,4.5`,
  treemap: `treemap-beta
  title Acres
  "Arable"
    "Grain"
      "Winter wheat": 1,200
      "Rye": 340
    "Potatoes and other roots": 410:::wet
  "Pasture": 620
  "菜園": 4
  "Hives": 2
  classDef wet fill:#9cf`,
  'tree-view': `treeView-beta
  harvest/ ## Everything for the year
    fields/
      north.csv :::highlight ## Yields by the week, with the moisture of each load
      "south slope.csv"
      地図.png
    a-rather-long-name-for-a-file.md ## Notes
  README.md`,
  kanban: `kanban
  Waiting
    [Mend the gate by the lower lane]@{ ticket: F-12, assigned: 'Ann', priority: 'Very High' }
    [種を注文する]
  doing[Under way]
    [Lime the north field]@{ assigned: 'Bo', priority: 'Low' }
  Finished`,
  packet: `packet
  title Buoy report
  0-3: "Version"
  4: "Low"
  5: "Adrift"
  +10: "Station"
  16-39: "Wave height in millimetres"
  40-63: "水温"
  64-191: "Signature"`,
  block: `block
  columns 3
  silo[("Silo")] space yard["Delivery yard"]
  block:mill["Mill"]:3
    stones["Stones"] sift<["Sift"]>(right) sacks(["袋詰め"])
  end
  shop["Farm shop"]:2 bakery{{"Bakery"}}
  yard -- "grain" --> silo
  silo --> stones
  sacks -.-> bakery
  mill --> shop`,
};
