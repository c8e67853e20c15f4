export const RELEASE = `gitGraph
  commit id: "first draft"
  branch spelling
  commit id: "typos"
  branch index
  commit id: "collect the terms" type: HIGHLIGHT
  checkout main
  commit id: "drop chapter nine" type: REVERSE
  cherry-pick id: "collect the terms"
  merge spelling tag: "proof"
  switch index
  commit
  merge main
  checkout main
  merge index id: "to press" tag: "v1.0" tag: "printed"`;
