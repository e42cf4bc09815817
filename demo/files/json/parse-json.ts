import { printParseErrorCode, visit } from 'jsonc-parser';

/** JSON.parse, with an error that gives the cause and the place in the same words in every browser. */
export function parseJson(text: string, firstLine = 1): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    visit(
      text,
      {
        onError(code, offset, length, line, column) {
          const problem = printParseErrorCode(code)
            .replace(/\B[A-Z]/g, ' $&')
            .toLowerCase();
          const found = text.slice(offset, offset + Math.min(length, 30));
          const place = `Line ${firstLine + line}, column ${column + 1}`;
          throw new Error(
            `${place} is not valid JSON: ${problem} at ${found ? `“${found}”` : 'the end'}.`,
            { cause },
          );
        },
      },
      { disallowComments: true },
    );
    throw cause;
  }
}
