/** A diagram of each type, by the type's header, with `text` in the places where an author's words can stand. */
export function gallery(text = 'Harvest') {
  return {
    flowchart: `flowchart TD
      subgraph barn["${text}"]
        A["${text}"] -->|"${text}"| B{"${text}"}
      end
      B -->|yes| C(("${text}")) & D[("${text}")]
      B -.->|no| E{{"${text}"}}
      E ==> F[/"${text}"/] --> G(["${text}"])
      G -->|"${text}"| G`,
    sequenceDiagram: `sequenceDiagram
      participant A as ${text}
      actor B as Miller
      A->>+B: ${text}
      loop ${text}
        B->>B: ${text}
      end
      Note over A,B: ${text}
      B-->>-A: flour`,
    stateDiagram: `stateDiagram-v2
      direction LR
      state "${text}" as Ripe
      [*] --> Field
      state Field {
        Green --> Ripe: ${text}
        Ripe --> Green: sow again
        --
        Dry --> Wet
      }
      note right of Field: ${text}
      Field --> [*]`,
    classDiagram: `classDiagram
      class Crop["${text}"] {
        <<abstract>>
        +int yield
        +reap() Sheaf
      }
      Crop <|-- Wheat
      Farm "1" *-- "0..*" Crop : ${text}`,
    erDiagram: `erDiagram
      FARM ||--o{ FIELD : "${text}"
      FIELD }o..o| FIELD : borders
      FIELD {
        int id PK "${text}"
        text soil
      }`,
    C4Context: `C4Context
      Person(farmer, "${text}", "${text}")
      System_Boundary(farm, "${text}") {
        SystemDb(silo, "Silo", "${text}")
      }
      Rel(farmer, silo, "${text}", "cart")`,
    gitGraph: `gitGraph
      commit id: "${text}"
      branch autumn
      commit tag: "${text}"
      checkout main
      merge autumn`,
    mindmap: `mindmap
      root(("${text}"))
        grain["${text}"]
          Rye
        Fruit`,
    xychart: `xychart-beta
      title "${text}"
      x-axis ["${text}", Rye, Oats]
      y-axis "Tonnes" 0 --> 10
      bar [4, 7, 5]
      line [3, 8, 6]`,
    pie: `pie
      "${text}" : 60
      "Rye" : 40`,
    gantt: `gantt
      dateFormat YYYY-MM-DD
      section ${text}
      ${text} :a, 2031-08-01, 9d
      Thresh :after a, 5d`,
    timeline: `timeline
      section ${text}
      August : ${text}
      October : Sow`,
    journey: `journey
      section ${text}
      ${text}: 4: Farmer
      Sell: 2: Farmer`,
    quadrantChart: `quadrantChart
      x-axis Cheap --> Dear
      quadrant-1 "${text}"
      "${text}": [0.3, 0.4]`,
    radar: `radar-beta
      axis a["${text}"], b["Taste"], c["Size"]
      curve x["${text}"]{3, 5, 4}
      curve y["Rye"]{5, 2, 3}`,
    sankey: `sankey
"${text}",Mill,6
Barn,Mill,3
Barn,Seed,4
Mill,Flour,9`,
    treemap: `treemap-beta
      "${text}"
        "${text}": 60
        "Rye": 30:::ripe
      "Oats": 40
      "Flax": 1
      classDef ripe fill:#b8860b`,
    treeView: `treeView-beta
      farm/ icon(folder)
        "${text}" :::highlight ## ${text}
        rye.csv ## yields`,
    kanban: `kanban
      a["${text}"]
        b["${text}"]@{ ticket: F-1, assigned: Ann, priority: High }
      Done`,
    packet: `packet
      0: "Ripe"
      1-31: "${text}"`,
    block: `block
      columns 2
      a["${text}"] b<["${text}"]>(down)
      block:barn["${text}"]:2
        c(("${text}")) d[("Silo")]
      end
      a -- "${text}" --> c
      c --> d
      style barn fill:#fde68a`,
    requirementDiagram: `requirementDiagram
      requirement dry {
        id: 1
        text: "${text}"
        risk: high
      }
      element roof {
        type: "${text}"
      }
      roof - satisfies -> dry`,
    architecture: `architecture-beta
      group farm(cloud)["${text}"]
      service till(server)["${text}"] in farm
      service books(database)[Ledger] in farm
      service web(internet)[Market]
      till:R -["${text}"]-> L:books
      web:B --> T:till`,
  };
}
