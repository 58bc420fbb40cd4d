console.log("00420".replace(/^0+/, ""));
console.log("docs/api//".replace(/\/+$/, ""));
console.log("*_note_*".replace(/^[*_]+|[*_]+$/g, ""));
