/** One cell of a Jupyter notebook, in the terms of version 4 of the format. */
export interface Cell {
  readonly kind: 'markdown' | 'code' | 'raw';
  readonly source: string;
  /** Each is its data by media type. What was printed is `text/plain`, or `error` if it is a complaint. */
  readonly outputs: readonly Readonly<Record<string, string>>[];
  /** The pictures that were pasted into it, by name. */
  readonly attachments: ReadonlyMap<string, Readonly<Record<string, string>>>;
  readonly hides: ReadonlySet<'input' | 'output'>;
}

export interface Notebook {
  readonly language: string;
  readonly cells: readonly Cell[];
}

type Json = Readonly<Record<string, unknown>>;

/** Version 3 names each kind of data with a word. */
const mediaTypes: Readonly<Record<string, string>> = {
  text: 'text/plain',
  html: 'text/html',
  latex: 'text/latex',
  markdown: 'text/markdown',
  png: 'image/png',
  jpeg: 'image/jpeg',
  svg: 'image/svg+xml',
};

/** How Jupyter Book, nbconvert, nbdev and Quarto keep a part of a cell out: by a tag, or by a comment at its top. */
const hiding = {
  cell: /^((remove|hide)[-_]cell|hide|include:\s*false|ignore)$/,
  input: /^((remove|hide)[-_]input|echo:\s*false)$/,
  output: /^((remove|hide)[-_]output|output:\s*false)$/,
};
const directive = /^#(?:\|.*|\s*(?:hide(?:[-_](?:in|out)put)?|collapse[\w-]*))[ \t]*(?:\n|$)/;

/** Reads a notebook of version 3 or 4. Gives nothing for any other text. */
export function readNotebook(text: string): Notebook | undefined {
  let json: Json;
  try {
    json = mapOf(JSON.parse(text));
  } catch {
    return undefined;
  }
  const cells = json.cells ?? mapOf(listOf(json.worksheets)[0]).cells;
  if (!Array.isArray(cells)) return undefined;
  const { kernelspec, language_info: about } = mapOf(json.metadata);
  const language = textOf(mapOf(about).name ?? mapOf(kernelspec).language).toLowerCase();
  return { language: /^[\w+#-]+$/.test(language) ? language : 'python', cells: cells.map(mapOf).map(readCell) };
}

function readCell(cell: Json): Cell {
  const type = cell.cell_type;
  let source = textOf(cell.source ?? cell.input);
  if (type === 'heading') source = `${'#'.repeat(Math.min(Math.max(Number(cell.level) || 1, 1), 6))} ${source}`;
  const wishes = listOf(mapOf(cell.metadata).tags).map(textOf);
  for (let line; type === 'code' && (line = directive.exec(source)?.[0]); source = source.slice(line.length))
    wishes.push(line.replace(/^#\|?/, '').trim());
  const isHidden = (part: 'input' | 'output'): boolean =>
    wishes.some((wish) => hiding.cell.test(wish) || hiding[part].test(wish));
  return {
    kind: type === 'code' || type === 'raw' ? type : 'markdown',
    source,
    outputs: listOf(cell.outputs).map(mapOf).map(readOutput),
    attachments: new Map(Object.entries(mapOf(cell.attachments)).map(([name, data]) => [name, readData(mapOf(data))])),
    hides: new Set((['input', 'output'] as const).filter(isHidden)),
  };
}

function readOutput(output: Json): Record<string, string> {
  if (output.traceback) return { error: listOf(output.traceback).map(textOf).join('\n') };
  if ((output.name ?? output.stream) === 'stderr') return { error: textOf(output.text) };
  return readData(mapOf(output.data ?? output));
}

function readData(data: Json): Record<string, string> {
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [
      Object.hasOwn(mediaTypes, key) ? mediaTypes[key]! : key,
      textOf(value),
    ]),
  );
}

function mapOf(value: unknown): Json {
  return typeof value === 'object' && value !== null ? (value as Json) : {};
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Text is saved whole, or as a list of lines. */
function textOf(value: unknown): string {
  return [value]
    .flat()
    .filter((line) => typeof line === 'string')
    .join('')
    .replaceAll('\r\n', '\n');
}
