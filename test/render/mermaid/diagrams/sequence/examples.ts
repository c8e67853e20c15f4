export const BAKERY = `sequenceDiagram
  autonumber
  actor C as Customer
  box Aqua Bakery
    participant T as Till
    participant O as Oven
  end
  participant L@{ "type": "database" } as Ledger
  Note over C,T: The shop opens at six
  C->>+T: order a loaf of rye
  alt on the shelf
    T-->>C: here you are
  else sold out
    T-)+O: bake another batch
    loop until browned
      O->>O: check the crust
    end
    O--)-T: ready
  end
  rect rgb(255, 240, 200)
    T->>L: record the sale
    Note left of L: kept for seven years
  end
  T-->>-C: receipt`;

export const LIFETIMES = `sequenceDiagram
  participant Hive
  create participant Scout
  Hive->>+Scout: find clover
  Hive->>+Scout: and water
  Scout--|\\-Hive: pond to the north
  Scout-//-()Hive: meadow to the east
  destroy Scout
  Hive-xScout: rest
  link Hive: Map @ https://example.org/map`;

export const RELAY = (count, name = (at) => `Runner ${at}`) =>
  [
    'sequenceDiagram',
    ...Array.from({ length: count }, (_, at) => `participant runner${at} as ${name(at)}`),
    ...Array.from({ length: count - 1 }, (_, at) => `runner${at}->>runner${at + 1}: pass the baton`),
  ].join('\n');
