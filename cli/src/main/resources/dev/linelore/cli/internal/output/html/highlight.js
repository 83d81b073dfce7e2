// Just enough colour to read code by: comments, strings, numbers and common keywords.

const KEYWORDS =
  "abstract as async await break case catch class const continue def defer do elif else enum except export extends " +
  "false False final finally fn for from fun func function if impl implements import in interface is lambda let " +
  "match mod mut new nil None not null or and package pass private protected pub public raise record return static " +
  "struct switch throw throws trait true True try typedef use val var void while with yield";
const QUOTED = String.raw`"""[^]*?"""|"(?:\\.|[^"\\\n])*"`;
const SINGLE = String.raw`'''[^]*?'''|'(?:\\.|[^'\\\n])*'`;
const SLASHED = String.raw`//.*|/\*[^]*?\*/`;
const SYNTAXES = [
  { files: /\.(py|pyi|rb|sh|bash)$/, comment: String.raw`(?<![$\w{])#.*`, string: `${QUOTED}|${SINGLE}` },
  { files: /\.([cm]?js|jsx|tsx?|go|php)$/, comment: SLASHED, string: `${QUOTED}|${SINGLE}|\`[^\`]*\`` },
  { files: /\.(java|kts?|scala|cs|[ch](pp)?|cc|rs|swift)$/, comment: SLASHED, string: String.raw`${QUOTED}|'(?:\\.|[^'\\\n])'` },
];

/** Returns, for each line, its pieces as [text, kind]. Plain text has no kind. */
function highlight(path, lines) {
  const syntax = SYNTAXES.find(({ files }) => files.test(path));
  if (!syntax) return lines.map((line) => [[line]]);
  const token = new RegExp(
    String.raw`(?<comment>${syntax.comment})|(?<string>${syntax.string})|` +
      String.raw`(?<![\w.])(?:(?<number>\d[\w.]*)|(?<keyword>${KEYWORDS.replaceAll(" ", "|")})\b)`,
    "g",
  );
  const text = lines.join("\n");
  const pieces = [[]];
  const add = (piece, kind) =>
    piece.split("\n").forEach((part, index) => {
      if (index > 0) pieces.push([]);
      if (part) pieces.at(-1).push([part, kind]);
    });
  let end = 0;
  for (const match of text.matchAll(token)) {
    add(text.slice(end, match.index));
    add(match[0], Object.keys(match.groups).find((kind) => match.groups[kind]));
    end = match.index + match[0].length;
  }
  add(text.slice(end));
  return pieces;
}

