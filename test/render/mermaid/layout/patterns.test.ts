// The forms that a careful person would give to each kind of structure. Each golden holds the picture and its source.
import { expect, test } from 'vitest';
import { parseMermaid, renderMermaidText } from '../../../../src/mermaid.ts';
import { readBack } from '../../../reader/compare.ts';

const PATTERNS = {
  return: `flowchart TD
  Tune --> Play --> q{In tune?}
  q -->|yes| Record
  q -->|no| Tune`,
  rail: `flowchart TD
  Pick --> Press --> Bottle
  Pick -.->|weighs| Ledger
  Press -.->|weighs| Ledger
  Bottle -.->|weighs| Ledger`,
  pair: `flowchart TD
  Launch --> Sailing
  Sailing -->|wind drops| Becalmed
  Becalmed --> Sailing
  Sailing --> Harbour & Aground`,
  'upright-pair': `flowchart TD
  Diner -->|orders| Waiter
  Waiter -->|serves| Diner
  Waiter -->|calls| Kitchen
  Kitchen -->|rings| Waiter
  Kitchen --> Larder`,
  'sideways-pair': `flowchart LR
  Weigh --> Check --> Pack --> Ship
  Check -->|no| Trim
  Trim -->|ok| Check`,
  fork: `flowchart TD
  Post --> Letters & Parcels & Papers --> Van`,
  hanging: `flowchart TD
  Orchestra --> Strings & Brass & Drums
  Strings --> a[Violins in two desks] & b[Cellos at the right] & c[Basses behind them]
  Brass --> d[Horns to the left] & e[Trumpets in the middle]
  Drums --> f[Timpani] & g[Cymbals]`,
  'undirected-family': `flowchart TD
  Choir --- Sopranos & Altos
  Altos <--> a[First altos, by the organ] & b[Second altos, by the door] & c[Contraltos, at the back] & d[Countertenors] & e[Understudies] & f[Accompanists]`,
  subtrees: `flowchart TD
  Library --> a[Reference collection] & b[Periodicals] & c[Manuscripts] & d[Lending collection]
  a --> Encyclopaedias & Bibliographies
  b --> Newspapers & Transactions
  c --> Correspondence & Commonplacebooks
  d --> Autobiographies & Bildungsromane`,
  crossing: `flowchart TD
  Sow --> Thin --> Water --> Weed --> Pick --> Store
  Sow -.-> Weed
  Pick -->|too small| Thin
  Water ==> Store`,
  labels: `flowchart TD
  Weigh{Weight?} -->|light| Letter
  Weigh -->|middling| Packet
  Weigh -->|heavy| Freight
  Letter -->|by bicycle| Door
  Freight -->|by lorry| Yard`,
  'stacked-frames': `flowchart TD
  subgraph Orchard
    Pick --> Sort
  end
  subgraph barn[The old cider barn]
    Mill[Mill the apples coarsely] --> Press
  end
  Sort --> Mill
  Press -.->|pulp| Pick`,
  'peer-frames': `flowchart TD
  subgraph Growers
    a[Hill farm]
    b[River farm]
    c[Glasshouses]
  end
  subgraph Market
    d[Root vegetables]
    e[Soft fruit]
    f[Salad leaves]
  end
  subgraph Suppliers
    g[Seed merchant]
    h[Basket maker]
    i[Ice works]
  end
  a --> d
  b --> e
  c --> f
  g --> d
  h --> e
  i --> f`,
  lanes: `flowchart LR
  subgraph Rehearsal
    Read --> Block --> Polish --> Run[Run through]
  end
  subgraph Workshop
    Sketch --> Build --> Paint[Paint the set]
  end
  Block -.->|floor plan| Build`,
  'through-frames': `flowchart TD
  subgraph Customer
    Order
    Pay
  end
  subgraph Shop
    Quote
    Ship
  end
  Order --> Quote --> Pay --> Ship`,
  alternatives: `flowchart TD
  q{Fibre?}
  q -->|wool| Scour --> Mordant --> Dye
  q -->|silk| Degum --> Dye
  q -->|flax| Ret --> Bleach --> Dye`,
  'empty-alternative': `flowchart TD
  q{Fibre?}
  q -->|wool| Scour --> Mordant --> Dye
  q -->|silk| Degum --> Dye
  q -->|nylon| Dye`,
  'collected-family': `flowchart TD
  Rind --> a[Washed in brine each week] & b[Rubbed with vine ash] & c[Wrapped in nettle leaves] & d[Bound in larded cloth] & e[Dipped in beeswax] & f[Left to bloom by itself] & g[Coated with crushed pepper]
  a & b & c & d & e & f & g --> Cellar --> q{Ripe?}
  q -->|no| Cellar
  q -->|yes| Market`,
  'ranks-as-columns': `flowchart TD
  Rind --> a[Washed in brine each week] & b[Rubbed with vine ash] & c[Wrapped in nettle leaves] & d[Bound in larded cloth] & e[Dipped in beeswax] & f[Left to bloom by itself] & g[Coated with crushed pepper]
  a & b & c & d & e & f & g --> Cellar --> Market`,
  'hung-returns': `flowchart TD
  Ring --> q{Which fault?}
  q --> a[Tighten the clapper bolt] & b[Splice the frayed rope] & c[Grease both bearings] & d[Replace the broken stay] & e[Straighten the slider] & f[Pack the headstock] & g[Turn the worn bell]
  a & b & c & d & e & f & g --> Ring`,
  'labelled-bus': `flowchart TD
  Ferry & Train & Coach -->|arrives at| Inn & Hostel & Campsite`,
  abreast: `flowchart TD
  Pilot -->|position| Tower
  Tower -->|runway| Pilot
  Pilot -->|read back| Tower
  Tower -->|cleared| Pilot`,
  'two-returns': `flowchart TD
  Shape --> Dry --> Fire --> Glaze --> Sell
  Fire -->|cracked| Shape
  Glaze -->|crazed| Shape`,
  'cycle-through-frames': `flowchart TD
  subgraph Meadow
    Evaporate
  end
  subgraph Sky
    Condense --> Rain
  end
  subgraph Hills
    Spring --> River
  end
  Rain --> Spring
  River --> Evaporate
  Evaporate --> Condense`,
  'two-flows': `flowchart TD
  subgraph Pastry
    Rub[Rub in] --> Rest --> Roll --> Fill --> Bake
  end
  subgraph Filling
    Peel --> Stew --> Cool
  end
  Cool --> Fill`,
  siblings: `flowchart TD
  Conductor --> Violin & Viola & Cello --> Audience
  Violin <--> Viola
  Viola <-->|cues| Cello`,
  'bus-in-loop': `flowchart TD
  Hopper --> a[Left mill] & b[Right mill]
  a & b --> Flour
  a & b -->|too coarse| Bran
  Bran -->|again| Hopper`,
  'returns-to-branches': `flowchart TD
  Score --> Words & Tune --> Rehearse --> q{Good?}
  q -->|clumsy| Words
  q -->|dull| Tune
  q -->|yes| Perform`,
  'decision-tree': `flowchart TD
  a{Needles?} -->|yes| b{In pairs?}
  a -->|no| c{Lobed?}
  b --> Pine & Fir
  c --> Oak & d{Toothed?}
  d --> Elm & Bay`,
  'lifted-outcome': `flowchart TD
  Moored --> Sailing
  Sailing -->|wind drops| Becalmed
  Becalmed --> Sailing
  Sailing --> Home & Aground & Towed --> Logged
  Becalmed --> Towed`,
  'passed-frame': `flowchart TD
  subgraph Quarry
    Cut[Cut the block from the face] & Spoil[Cart the spoil away to the tip]
  end
  subgraph Yard
    Dress
  end
  subgraph Site
    Wall[Build the outer wall] & Lintel[Set the lintels] & Path[Pave the path]
  end
  Cut --> Dress --> Wall & Lintel
  Spoil --> Path`,
  'invisible-columns': `flowchart TD
  Soup ~~~ Roast ~~~ Trifle
  Sherry ~~~ Claret ~~~ Port`,
  'fed-frames': `flowchart TD
  Brewery --> Stout & Porter & Mild & Bitter & Lager & Pilsner & Wheat & Sour
  subgraph Dark ales
    Stout[Oatmeal stout] & Porter[Smoked porter] & Mild[Ruby mild]
  end
  subgraph Pale ales
    Bitter[Best bitter] & Wheat[Cloudy wheat] & Sour[Gooseberry sour]
  end
  subgraph Lagers
    Lager[Cellar lager] & Pilsner[Dry pilsner]
  end`,
  'collected-frames': `flowchart TD
  subgraph Fields
    Barley[Winter barley] & Oats[Spring oats] & Rye[Sandy rye]
  end
  subgraph Orchards
    Apples[Cider apples] & Pears[Perry pears] & Plums[Damson plums]
  end
  subgraph Gardens
    Hops[Trellised hops] & Herbs[Bitter herbs]
  end
  Barley & Oats & Rye & Apples & Pears & Plums & Hops & Herbs --> Storehouse`,
  'hung-chains': `flowchart TD
  Clock --> a[Mainspring barrel] & b[Escapement wheel] & c[Pendulum suspension] & d[Striking mechanism] & e[Calendar complication] & k[Astronomical dial]
  a --> f[Regrease] --> Reassemble
  b --> g[Polish] --> Reassemble
  c --> h[Replace] --> Reassemble
  d --> i[Retime] --> Reassemble
  e --> j[Realign] --> Reassemble
  k --> l[Repaint] --> Reassemble`,
  'shorter-arm': `flowchart TD
  Thread --> q{Frayed?}
  q -->|yes| Trim --> Wax --> Rethread --> Sew
  q -->|no| Knot --> Tug --> Sew`,
  'equal-chains': `flowchart TD
  Milk --> Cream --> Butter --> Market
  Milk --> Curds --> Press --> Cheese --> Market`,
  'returning-children': `flowchart TD
  Fire --> Kiln{How did it fire?}
  Kiln -->|sound| Sell
  Kiln -->|dull| Reglaze --> Fire
  Kiln -->|cracked| Discard`,
  'skips-to-grandchildren': `flowchart TD
  Editor --> News & Sport & Arts
  News --> a[Page one]
  Sport --> b[Back page]
  Arts --> c[Reviews]
  Editor --> a & b & c`,
  'frames-abreast': `flowchart TD
  Fleece --> Card[Card the locks] & Comb[Comb the locks]
  subgraph Woollen yarn
    Card --> Roll
  end
  subgraph Worsted yarn
    Comb --> Draw
  end
  Roll & Draw --> Spin`,
  'two-headed-fork': `flowchart TD
  Exchange <--> Farm & Mill & Inn & Forge`,
  'inner-returns': `flowchart TD
  Sketch --> Cut --> Tack --> q{Fit?}
  q -->|good| Stitch
  q -->|loose| Pin --> Tack
  q -->|tight| Unpick --> Cut
  q -->|ugly| Rethink --> Sketch`,
  'unequal-branches': `flowchart TD
  q{Catch} -->|shellfish| Scrub --> Steam & Grill & Pickle
  q -->|flatfish| Skin --> Poach & Fry
  q -->|herring| Gut --> Brine --> Dry --> Smoke
  Steam & Grill & Pickle & Poach & Fry & Smoke --> Serve`,
  'invisible-labels': `flowchart TD
  Hive -->|yields| Honey & Wax
  Hive ~~~|stands by| Orchard
  Orchard ~~~|a mile from| Village`,
  'partner-beside': `flowchart TD
  Bell --> Signaller --> Points & Logbook
  Signaller -->|offers a train| Neighbour
  Neighbour -->|line clear| Signaller
  Neighbour -->|train arrived| Signaller`,
};

test.each(Object.entries(PATTERNS))('%s', async (name, source) => {
  const { text } = renderMermaidText(source, { width: 80 });
  await expect(`${source}\n\n${text}\n`).toMatchFileSnapshot(`golden/${name}.txt`);
  const { found, expected } = readBack(text, parseMermaid(source));
  expect(found).toEqual(expected);
});

test('a graph that fits downward with whole titles is not drawn sideways', () => {
  const source = `flowchart TD
    Fleece --> Card & Comb
    subgraph The woollen way
      Card --> Roll
    end
    subgraph The worsted way
      Comb --> Draw
    end
    Roll & Draw --> Spin`;
  const { text } = renderMermaidText(source, { width: 80 });
  expect(text).toMatch(/The woollen way.*The worsted way/);
  expect(text).not.toContain('►');
});

test('there is no bus where a line of it would go against the flow', () => {
  const source = `flowchart TD
    subgraph Top
      a & e
    end
    subgraph Middle
      b & f
    end
    subgraph Bottom
      c
    end
    a --> b --> c & d
    c --> e
    d --> f
    c & d --> p & q
    q --> b
    d --> e
    a --> c
    b <--> e`;
  const { found, expected } = readBack(renderMermaidText(source).text, parseMermaid(source));
  expect(found).toEqual(expected);
});

test('a box that is joined straight across on both sides keeps its loop apart from those lines', () => {
  const source = `flowchart TD
    subgraph Left
      a & e
    end
    subgraph Right
      b & f
    end
    subgraph Middle
      c
    end
    a --> b --> c --> e & f
    a -->|once| d --- e
    a & b --> p & q
    q --> c
    c ---|again and again| c`;
  const { found, expected } = readBack(renderMermaidText(source).text, parseMermaid(source));
  expect(found).toEqual(expected);
});

test('boxes are rearranged before a name is broken', () => {
  const names = ['parseIncomingRequest', 'validateCredentials', 'loadCustomerProfile', 'renderResponseBody'];
  const { text } = renderMermaidText(`graph TD; handle --> ${names.join(' & ')}`, { width: 60 });
  for (const name of names) expect(text).toContain(name);
});

test("a field's type stays with its name", () => {
  const tables = ['HIVE', 'QUEEN', 'HARVEST', 'KEEPER'];
  const fields = tables.map((name) => `${name} { timestamp last_inspected_at }\nAPIARY ||--o{ ${name} : has`);
  const { text } = renderMermaidText(`erDiagram\n${fields.join('\n')}`, { width: 60 });
  expect(text.match(/[├└]─ 0\.\.\* ─┤/g)).toHaveLength(tables.length);
  expect(text.match(/timestamp +last_inspected_at/g)).toHaveLength(tables.length);
});

test('a bullet stays with its word', () => {
  const names = ['- Beekeeping', '• Extraction', '- Wildflowers', '- Candlemaking'];
  const boxes = names.map((name, at) => `n${at}["Work<br/>${name}"]`);
  const { text } = renderMermaidText(`graph TD; a --> ${boxes.join(' & ')}`, { width: 70 });
  for (const name of names) expect(text).toContain(name);
});

test('an emoji stays with its word', () => {
  const names = ['🐝 Beekeeping', '🍯 Extraction', '🌼 Wildflowers', 'Candlemaking 🔥'];
  const { text } = renderMermaidText(`graph TD; a --> ${names.map((name, at) => `n${at}[${name}]`).join(' & ')}`, {
    width: 70,
  });
  for (const name of names) expect(text).toContain(name);
});
