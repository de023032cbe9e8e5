// Expands each snippet of a file with VS Code's own parser, and saves the result under expanded/.
import { readFileSync, writeFileSync } from "node:fs";

const [monaco, file] = process.argv.slice(2);
const source = readFileSync(`${monaco}/esm/vs/editor/contrib/snippet/browser/snippetParser.js`, "base64");
const { SnippetParser } = await import(`data:text/javascript;base64,${source}`);
for (const { prefix, body } of Object.values(JSON.parse(readFileSync(file, "utf8")))) {
    writeFileSync(`expanded/${prefix}`, new SnippetParser().parse(body.join("\n")).toString());
}
