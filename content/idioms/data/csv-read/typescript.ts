// npm install csv-parse@7.0.3
import { readFile } from "node:fs/promises";
import { parse } from "csv-parse/sync";
// hide
import { writeFile } from "node:fs/promises";

await writeFile("cities.csv", 'city,rank\n"Paris, TX",2\nOslo,1\n');
// show
type Row = { city: string; rank: string };

const text = await readFile("cities.csv", "utf8");
for (const row of parse<Row>(text, { columns: true, bom: true })) {
  console.log(row.rank, row.city);
}
