// The TeX commands that take no argument and have a form in Unicode.

/** An `operator` stands between two things, and a `function` before one. Spacing depends on which. */
export type SymbolKind = 'plain' | 'operator' | 'function';

export interface TexSymbol {
  readonly kind: SymbolKind;
  readonly text: string;
}

/** Each name is followed at once by its character. A name with none stands for itself. */
const LISTS: Readonly<Record<SymbolKind, string>> = {
  plain: `alphaα betaβ gammaγ deltaδ epsilonε varepsilonε zetaζ etaη thetaθ varthetaϑ iotaι kappaκ lambdaλ muμ nuν xiξ
    piπ varpiϖ rhoρ varrhoϱ sigmaσ varsigmaς tauτ upsilonυ phiϕ varphiφ chiχ psiψ omegaω GammaΓ DeltaΔ ThetaΘ LambdaΛ
    XiΞ PiΠ SigmaΣ UpsilonΥ PhiΦ PsiΨ OmegaΩ infty∞ partial∂ nabla∇ ellℓ hbarℏ alephℵ Reℜ Imℑ wp℘ emptyset∅
    varnothing∅ forall∀ exists∃ nexists∄ neg¬ lnot¬ top⊤ bot⊥ angle∠ triangle△ square□ Box□ blacksquare■ prime′ degree°
    dagger† ddagger‡ checkmark✓ S§ P¶ pounds£ euro€ yen¥ copyright© langle⟨ rangle⟩ lfloor⌊ rfloor⌋ lceil⌈ rceil⌉
    lbrace{ rbrace} lbrack[ rbrack] vert| lvert| rvert| Vert‖ lVert‖ rVert‖ backslash\\ colon:`,
  operator: `times× cdot· div÷ pm± mp∓ ast∗ star⋆ bigstar★ circ∘ bullet• diamond⋄ oplus⊕ ominus⊖ otimes⊗ odot⊙ cup∪ cap∩
    setminus∖ wedge∧ land∧ vee∨ lor∨ le≤ leq≤ leqslant≤ ge≥ geq≥ geqslant≥ lt< gt> ll≪ gg≫ ne≠ neq≠ approx≈ sim∼ simeq≃
    cong≅ equiv≡ propto∝ lesssim≲ gtrsim≳ triangleq≜ coloneqq≔ prec≺ succ≻ preceq⪯ succeq⪰ in∈ notin∉ ni∋ subset⊂
    supset⊃ subseteq⊆ supseteq⊇ subsetneq⊊ perp⊥ parallel∥ mid| nmid∤ vdash⊢ models⊨ bowtie⋈ to→ rightarrow→ gets←
    leftarrow← leftrightarrow↔ Rightarrow⇒ Leftarrow⇐ Leftrightarrow⇔ longrightarrow→ longleftarrow←
    longleftrightarrow↔ Longrightarrow⇒ Longleftarrow⇐ Longleftrightarrow⇔ implies⇒ impliedby⇐ iff⇔ mapsto↦ uparrow↑
    downarrow↓ updownarrow↕ Uparrow⇑ Downarrow⇓ nearrow↗ searrow↘ hookrightarrow↪ rightleftharpoons⇌ therefore∴
    because∵ dots… ldots… cdots⋯ vdots⋮ ddots⋱`,
  function: `sum∑ prod∏ coprod∐ int∫ iint∬ iiint∭ oint∮ bigcup⋃ bigcap⋂ bigoplus⨁ bigotimes⨂ bigwedge⋀ bigvee⋁ sin cos
    tan cot sec csc arcsin arccos arctan sinh cosh tanh coth log ln lg exp lim limsup liminf min max sup inf arg argmin
    argmax det dim ker deg gcd Pr mod`,
};

let symbols: Map<string, TexSymbol> | undefined;

function table(): Map<string, TexSymbol> {
  const entries = Object.entries(LISTS).flatMap(([kind, list]) =>
    [...list.matchAll(/([A-Za-z]+)(\S?)/g)].map(
      ([, name = '', character]) => [name, { kind: kind as SymbolKind, text: character || name }] as const,
    ),
  );
  return new Map(entries);
}

export function symbolNamed(name: string): TexSymbol | undefined {
  symbols ??= table();
  return symbols.get(name);
}
