export const GARDEN = `mindmap
  root((Kitchen garden))
    Beds
      roots[Carrots and parsnips]
      ::icon(fa fa-carrot)
      greens(Leaves)
        Spinach
        水菜
    chores{{Chores}}
      :::weekly
      Watering (mornings)
      w)Weeding between<br/>the rows(
    p))Pests((
      s["\`**Slugs** after
      every rain\`"]`;
