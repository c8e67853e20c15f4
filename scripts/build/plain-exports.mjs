// The bundler gives each export of a CommonJS chunk a getter, in case it is assigned again. A run loads hundreds of
// them, each a function, so what is declared as a constant or a function is exported by assignment instead.

const GETTER = /Object\.defineProperty\(exports, ['"]([\w$]+)['"], \{[^{]*\{\s*return ([\w$]+);\s*\}\s*\}\);/g;

function constantsOf({ type, kind, id, declarations }) {
  if (type === 'FunctionDeclaration') return [id.name];
  return kind === 'const' ? declarations.map((declaration) => declaration.id.name) : [];
}

export const plainExports = {
  name: 'plain-exports',
  renderChunk(code) {
    const constants = new Set(this.parse(code).body.flatMap(constantsOf));
    const plain = code.replace(GETTER, (getter, name, local) =>
      constants.has(local) ? `exports.${name} = ${local};` : getter,
    );
    // The getters come last in a chunk, so nothing in its source map moves.
    return { code: plain, map: null };
  },
};
