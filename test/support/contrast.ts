/**
 * Runs in a page. Shows each drawing of one diagram, sets the variables that come with it, and lists the texts under 4.5
 * to 1 and the connectors under 3 to 1, by their computed styles. The drawings must differ in nothing but colour.
 */
export function faintParts(drawings) {
  const pen = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  const parsed = new Map();
  const channels = (color) => {
    if (!parsed.has(color)) {
      const read = (css) => {
        pen.clearRect(0, 0, 1, 1);
        pen.fillStyle = css;
        pen.fillRect(0, 0, 1, 1);
        return [...pen.getImageData(0, 0, 1, 1).data];
      };
      parsed.set(color, [...read(`rgb(from ${color} r g b / 1)`).slice(0, 3), read(color)[3] / 255]);
    }
    return parsed.get(color);
  };
  const over = (ground, element, property) => {
    const style = getComputedStyle(element);
    const color = channels(style[property]);
    const alpha = color[3] * style[`${property}Opacity`] * style.opacity;
    return ground.map((channel, at) => channel + (color[at] - channel) * alpha);
  };
  const luminance = (color) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
      const share = color[at] / 255;
      return sum + weight * (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4);
    }, 0.05);
  const ratio = (a, b) => Math.max(luminance(a) / luminance(b), luminance(b) / luminance(a));
  const partsOf = () => [...document.querySelectorAll('svg [fill]')];
  const isConnector = (element) => element.closest('.edge, .connector') !== null;

  function pointsOf(element) {
    if (element instanceof SVGTextContentElement) {
      const { x, y, width, height } = element.getBoundingClientRect();
      return width > 0 ? [0.2, 0.5, 0.8].map((share) => new DOMPoint(x + width * share, y + height / 2)) : [];
    }
    const length = isConnector(element) ? element.getTotalLength() : 0;
    // Its ends may touch what it joins.
    const steps = length > 0 ? Math.ceil(length / 12) : 0;
    return Array.from({ length: steps }, (_, at) =>
      element.getPointAtLength(((at + 0.5) / steps) * length).matrixTransform(element.getScreenCTM()),
    );
  }

  /** For each text and connector, the different stacks of filled shapes that lie behind it. */
  function stacksOf(parts) {
    const fills = parts.flatMap((element, at) =>
      element instanceof SVGGeometryElement && element.getAttribute('fill') !== 'none' && !isConnector(element)
        ? { element, at, inward: element.getScreenCTM().inverse() }
        : [],
    );
    return parts.flatMap((element, at) => {
      const stacks = pointsOf(element)
        .map((point) => fills.filter((fill) => fill.element.isPointInFill(point.matrixTransform(fill.inward))))
        .filter((stack) => element instanceof SVGTextContentElement || stack.every((fill) => fill.at < at))
        .map((stack) => stack.flatMap((fill) => (fill.at < at ? fill.at : [])).join());
      return [...new Set(stacks)].map((stack) => ({ at, behind: stack.split(',').map(Number) }));
    });
  }

  let stacks = null;
  let shown = '';
  const faults = drawings.flatMap(({ name, svg, variables = {}, theme }) => {
    if (svg !== shown) document.body.innerHTML = svg;
    shown = svg;
    const { style } = document.querySelector('svg');
    for (const [key, color] of Object.entries(variables)) style.setProperty(`--${key}`, color ?? '');
    const parts = partsOf();
    stacks ??= stacksOf(parts);
    const bg = channels(theme.bg).slice(0, 3);
    const fg = channels(theme.fg);
    const ink = bg.map((channel, at) => channel + (fg[at] - channel) * fg[3]);
    return stacks.flatMap(({ at, behind }) => {
      const element = parts[at];
      const ground = behind.reduce((color, index) => over(color, parts[index], 'fill'), bg);
      const isText = element instanceof SVGTextContentElement;
      const color = over(ground, element, isText || !element.hasAttribute('stroke') ? 'fill' : 'stroke');
      // A theme's own foreground is never improved on.
      const isOwn = isText && color.every((channel, index) => Math.abs(channel - ink[index]) < 2);
      const least = !isText ? 3 : isOwn && ratio(ink, bg) < 4.5 ? 0.75 * ratio(ink, bg) : 4.5;
      const what = isText ? `"${element.textContent}"` : `connector ${at}`;
      return ratio(color, ground) < least ? `${name}: ${what} is at ${ratio(color, ground).toFixed(2)}` : [];
    });
  });
  return { faults, checked: stacks.length };
}
